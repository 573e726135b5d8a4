
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

Register-ArgumentCompleter -Native -CommandName 'numth' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $commandElements = $commandAst.CommandElements
    $command = @(
        'numth'
        for ($i = 1; $i -lt $commandElements.Count; $i++) {
            $element = $commandElements[$i]
            if ($element -isnot [StringConstantExpressionAst] -or
                $element.StringConstantType -ne [StringConstantType]::BareWord -or
                $element.Value.StartsWith('-') -or
                $element.Value -eq $wordToComplete) {
                break
        }
        $element.Value
    }) -join ';'

    $completions = @(switch ($command) {
        'numth' {
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('mul', 'mul', [CompletionResultType]::ParameterValue, 'Multiply integers')
            [CompletionResult]::new('modexp', 'modexp', [CompletionResultType]::ParameterValue, 'A^E mod M')
            [CompletionResult]::new('powmod', 'powmod', [CompletionResultType]::ParameterValue, 'A^E mod M')
            [CompletionResult]::new('gcd', 'gcd', [CompletionResultType]::ParameterValue, 'The greatest common divisor')
            [CompletionResult]::new('inverse', 'inverse', [CompletionResultType]::ParameterValue, 'The inverse of A modulo M')
            [CompletionResult]::new('modinv', 'modinv', [CompletionResultType]::ParameterValue, 'The inverse of A modulo M')
            [CompletionResult]::new('isprime', 'isprime', [CompletionResultType]::ParameterValue, 'Test whether numbers are prime')
            [CompletionResult]::new('genprime', 'genprime', [CompletionResultType]::ParameterValue, 'Generate random primes')
            [CompletionResult]::new('factor', 'factor', [CompletionResultType]::ParameterValue, 'Factor integers into primes')
            [CompletionResult]::new('eval', 'eval', [CompletionResultType]::ParameterValue, 'Evaluate expressions, or convert between bases')
            [CompletionResult]::new('sum', 'sum', [CompletionResultType]::ParameterValue, 'Add integers')
            [CompletionResult]::new('lcm', 'lcm', [CompletionResultType]::ParameterValue, 'The least common multiple')
            [CompletionResult]::new('divmod', 'divmod', [CompletionResultType]::ParameterValue, 'The quotient and remainder of A by B')
            [CompletionResult]::new('moddiv', 'moddiv', [CompletionResultType]::ParameterValue, 'A divided by B modulo M')
            [CompletionResult]::new('nextprime', 'nextprime', [CompletionResultType]::ParameterValue, 'The nearest prime above')
            [CompletionResult]::new('prevprime', 'prevprime', [CompletionResultType]::ParameterValue, 'The nearest prime below')
            [CompletionResult]::new('nthprime', 'nthprime', [CompletionResultType]::ParameterValue, 'The K-th prime')
            [CompletionResult]::new('primes', 'primes', [CompletionResultType]::ParameterValue, 'List or count the primes from LO to HI')
            [CompletionResult]::new('pi', 'pi', [CompletionResultType]::ParameterValue, 'The number of primes up to N')
            [CompletionResult]::new('carmichael', 'carmichael', [CompletionResultType]::ParameterValue, 'Test for Carmichael numbers')
            [CompletionResult]::new('prove', 'prove', [CompletionResultType]::ParameterValue, 'Print a certificate that a number is prime')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check primality certificates')
            [CompletionResult]::new('jacobi', 'jacobi', [CompletionResultType]::ParameterValue, 'The Jacobi symbol of A over an odd N')
            [CompletionResult]::new('sqrtmod', 'sqrtmod', [CompletionResultType]::ParameterValue, 'The least square root of A modulo M')
            [CompletionResult]::new('crt', 'crt', [CompletionResultType]::ParameterValue, 'Solve congruences by the Chinese remainder theorem')
            [CompletionResult]::new('phi', 'phi', [CompletionResultType]::ParameterValue, 'Euler''s totient')
            [CompletionResult]::new('totient', 'totient', [CompletionResultType]::ParameterValue, 'Euler''s totient')
            [CompletionResult]::new('divisors', 'divisors', [CompletionResultType]::ParameterValue, 'The divisors, ascending')
            [CompletionResult]::new('order', 'order', [CompletionResultType]::ParameterValue, 'The multiplicative order of A modulo M')
            [CompletionResult]::new('primroot', 'primroot', [CompletionResultType]::ParameterValue, 'The least primitive root')
            [CompletionResult]::new('dlog', 'dlog', [CompletionResultType]::ParameterValue, 'The least x with G^x = H modulo M')
            [CompletionResult]::new('batchgcd', 'batchgcd', [CompletionResultType]::ParameterValue, 'Find the numbers that share a factor with the others')
            [CompletionResult]::new('genrsa', 'genrsa', [CompletionResultType]::ParameterValue, 'Generate a private RSA key')
            [CompletionResult]::new('dhparam', 'dhparam', [CompletionResultType]::ParameterValue, 'Generate Diffie-Hellman parameters')
            [CompletionResult]::new('key', 'key', [CompletionResultType]::ParameterValue, 'Show the numbers of a key, convert it, or build one')
            [CompletionResult]::new('audit', 'audit', [CompletionResultType]::ParameterValue, 'Check RSA keys and Diffie-Hellman parameters for weaknesses')
            [CompletionResult]::new('matmul', 'matmul', [CompletionResultType]::ParameterValue, 'Multiply two integer matrices, or check their product')
            [CompletionResult]::new('polymul', 'polymul', [CompletionResultType]::ParameterValue, 'Multiply two integer polynomials, or check their product')
            [CompletionResult]::new('fingerprint', 'fingerprint', [CompletionResultType]::ParameterValue, 'Make or check a short random fingerprint of a file')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print a completion script')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Print a man page')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'numth;mul' {
            [CompletionResult]::new('--method', '--method', [CompletionResultType]::ParameterName, 'Multiply by this method at every size')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--lines', '--lines', [CompletionResultType]::ParameterName, 'Give a result for each line of stdin, not one for all of it')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;modexp' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;powmod' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;gcd' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--lines', '--lines', [CompletionResultType]::ParameterName, 'Give a result for each line of stdin, not one for all of it')
            [CompletionResult]::new('--extended', '--extended', [CompletionResultType]::ParameterName, 'For two numbers A and B, print g x y with Ax + By = g')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;inverse' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;modinv' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;isprime' {
            [CompletionResult]::new('--method', '--method', [CompletionResultType]::ParameterName, 'Run this test alone')
            [CompletionResult]::new('-k', '-k', [CompletionResultType]::ParameterName, 'Try K random bases [default: 1 after Baillie-PSW, 64 with --method]')
            [CompletionResult]::new('--rounds', '--rounds', [CompletionResultType]::ParameterName, 'Try K random bases [default: 1 after Baillie-PSW, 64 with --method]')
            [CompletionResult]::new('--base', '--base', [CompletionResultType]::ParameterName, 'With --method, try the base A instead of random ones; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--filter', '--filter', [CompletionResultType]::ParameterName, 'Print just the numbers that pass; the status is 0 if any does')
            [CompletionResult]::new('--prove', '--prove', [CompletionResultType]::ParameterName, 'Prove each prime, by the fastest method that applies')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;genprime' {
            [CompletionResult]::new('-b', '-b', [CompletionResultType]::ParameterName, 'The same as the operand')
            [CompletionResult]::new('--bits', '--bits', [CompletionResultType]::ParameterName, 'The same as the operand')
            [CompletionResult]::new('--range', '--range', [CompletionResultType]::ParameterName, 'Draw from the primes from LO to HI, both included')
            [CompletionResult]::new('-n', '-n', [CompletionResultType]::ParameterName, 'Print K primes, drawn independently')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Print K primes, drawn independently')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--safe', '--safe', [CompletionResultType]::ParameterName, 'Make (p-1)/2 prime too')
            [CompletionResult]::new('--rsa', '--rsa', [CompletionResultType]::ParameterName, 'Set the top two bits, and make p-1 coprime to 65537')
            [CompletionResult]::new('--prove', '--prove', [CompletionResultType]::ParameterName, 'Prove each prime, and with --safe (p-1)/2 too')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;factor' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--method', '--method', [CompletionResultType]::ParameterName, 'Split with this method alone')
            [CompletionResult]::new('--b1', '--b1', [CompletionResultType]::ParameterName, 'The stage 1 bound of P-1, P+1 and ECM')
            [CompletionResult]::new('--b2', '--b2', [CompletionResultType]::ParameterName, 'The stage 2 bound of P-1, P+1 and ECM')
            [CompletionResult]::new('--curves', '--curves', [CompletionResultType]::ParameterName, 'Try at most K elliptic curves')
            [CompletionResult]::new('--state', '--state', [CompletionResultType]::ParameterName, 'Save the work in DIR, and resume from it')
            [CompletionResult]::new('--shard', '--shard', [CompletionResultType]::ParameterName, 'With --state, do part I of N of the work, counting from 1')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('-e', '-e', [CompletionResultType]::ParameterName, 'Print repeated primes as p^e')
            [CompletionResult]::new('--exponents', '--exponents', [CompletionResultType]::ParameterName, 'Print repeated primes as p^e')
            [CompletionResult]::new('--prove', '--prove', [CompletionResultType]::ParameterName, 'Prove every factor prime')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use Pollard''s rho, and show its walk on stderr')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'With operands, the same as -e, as in GNU factor; alone, print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            break
        }
        'numth;eval' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;sum' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--lines', '--lines', [CompletionResultType]::ParameterName, 'Give a result for each line of stdin, not one for all of it')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;lcm' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--lines', '--lines', [CompletionResultType]::ParameterName, 'Give a result for each line of stdin, not one for all of it')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;divmod' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;moddiv' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;nextprime' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;prevprime' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;nthprime' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;primes' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Print how many there are')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;pi' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--estimates', '--estimates', [CompletionResultType]::ParameterName, 'Add li(x), x/ln x and x/(ln x - 1), rounded, with their errors')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;carmichael' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--filter', '--filter', [CompletionResultType]::ParameterName, 'Print just the numbers that pass; the status is 0 if any does')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;prove' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'Write Primo''s format 4, or PARI/GP''s ECPP vector on one line')
            [CompletionResult]::new('--state', '--state', [CompletionResultType]::ParameterName, 'Save each step in DIR, and resume from it')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;verify' {
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;jacobi' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;sqrtmod' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--all', '--all', [CompletionResultType]::ParameterName, 'Print every root, ascending, on one line')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;crt' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;phi' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;totient' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--explain', '--explain', [CompletionResultType]::ParameterName, 'Use the textbook method, and show its steps on stderr')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;divisors' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;order' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;primroot' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;dlog' {
            [CompletionResult]::new('--known', '--known', [CompletionResultType]::ParameterName, 'Try the gcd with K before any search for factors; may be repeated')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;batchgcd' {
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;genrsa' {
            [CompletionResult]::new('-e', '-e', [CompletionResultType]::ParameterName, 'The public exponent [default: 65537]')
            [CompletionResult]::new('--exponent', '--exponent', [CompletionResultType]::ParameterName, 'The public exponent [default: 65537]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to write the key')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to FILE, which must not exist yet')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to FILE, which must not exist yet')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;dhparam' {
            [CompletionResult]::new('-n', '-n', [CompletionResultType]::ParameterName, 'Make K sets of parameters')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Make K sets of parameters')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to write them')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to FILE, which must not exist yet')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to FILE, which must not exist yet')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;key' {
            [CompletionResult]::new('--primes', '--primes', [CompletionResultType]::ParameterName, 'Build the private key with these primes; - reads them from stdin')
            [CompletionResult]::new('--modulus', '--modulus', [CompletionResultType]::ParameterName, 'Build the public key with this modulus')
            [CompletionResult]::new('-e', '-e', [CompletionResultType]::ParameterName, 'The public exponent [default: 65537]')
            [CompletionResult]::new('--exponent', '--exponent', [CompletionResultType]::ParameterName, 'The public exponent [default: 65537]')
            [CompletionResult]::new('--field', '--field', [CompletionResultType]::ParameterName, 'Print just this number: n, e, d, p, q or g')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'Write the key in this format')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to FILE, which must not exist yet')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to FILE, which must not exist yet')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--public', '--public', [CompletionResultType]::ParameterName, 'Write the public half, as SPKI unless --format says otherwise')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;audit' {
            [CompletionResult]::new('--b1', '--b1', [CompletionResultType]::ParameterName, 'The bound of P-1, which sets the effort of all searches [default: 4096 to 131072, more for fewer keys]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;matmul' {
            [CompletionResult]::new('--mod', '--mod', [CompletionResultType]::ParameterName, 'Work modulo M')
            [CompletionResult]::new('--check', '--check', [CompletionResultType]::ParameterName, 'Say whether the file C holds the product, without computing it')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--method', '--method', [CompletionResultType]::ParameterName, 'Multiply by this method')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;polymul' {
            [CompletionResult]::new('--mod', '--mod', [CompletionResultType]::ParameterName, 'Work modulo M')
            [CompletionResult]::new('--check', '--check', [CompletionResultType]::ParameterName, 'Say whether the file C holds the product, without computing it')
            [CompletionResult]::new('--column', '--column', [CompletionResultType]::ParameterName, 'Read only this column of a table, counting from 1')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read stdin as bare hex, as base64, or as the bytes of one number')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;fingerprint' {
            [CompletionResult]::new('--check', '--check', [CompletionResultType]::ParameterName, 'Say whether the file is the one that TOKEN was made from')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'numth;completions' {
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;man' {
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'Print integers in whole bytes: as bare hex, as base64, or raw')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Use N threads [default: all cores]')
            [CompletionResult]::new('--seed', '--seed', [CompletionResultType]::ParameterName, 'Make randomness reproducible; not for keys')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Give up each search after T: 30, 500ms, 5m, 2h')
            [CompletionResult]::new('--hex', '--hex', [CompletionResultType]::ParameterName, 'Print integers in hex, as 0x...')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object per problem')
            [CompletionResult]::new('-v', '-v', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('--verbose', '--verbose', [CompletionResultType]::ParameterName, 'Show the methods tried and their times')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no results or progress; the exit status answers')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print the version; with -v, also the kernel in use')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'numth;help' {
            [CompletionResult]::new('mul', 'mul', [CompletionResultType]::ParameterValue, 'Multiply integers')
            [CompletionResult]::new('modexp', 'modexp', [CompletionResultType]::ParameterValue, 'A^E mod M')
            [CompletionResult]::new('gcd', 'gcd', [CompletionResultType]::ParameterValue, 'The greatest common divisor')
            [CompletionResult]::new('inverse', 'inverse', [CompletionResultType]::ParameterValue, 'The inverse of A modulo M')
            [CompletionResult]::new('isprime', 'isprime', [CompletionResultType]::ParameterValue, 'Test whether numbers are prime')
            [CompletionResult]::new('genprime', 'genprime', [CompletionResultType]::ParameterValue, 'Generate random primes')
            [CompletionResult]::new('factor', 'factor', [CompletionResultType]::ParameterValue, 'Factor integers into primes')
            [CompletionResult]::new('eval', 'eval', [CompletionResultType]::ParameterValue, 'Evaluate expressions, or convert between bases')
            [CompletionResult]::new('sum', 'sum', [CompletionResultType]::ParameterValue, 'Add integers')
            [CompletionResult]::new('lcm', 'lcm', [CompletionResultType]::ParameterValue, 'The least common multiple')
            [CompletionResult]::new('divmod', 'divmod', [CompletionResultType]::ParameterValue, 'The quotient and remainder of A by B')
            [CompletionResult]::new('moddiv', 'moddiv', [CompletionResultType]::ParameterValue, 'A divided by B modulo M')
            [CompletionResult]::new('nextprime', 'nextprime', [CompletionResultType]::ParameterValue, 'The nearest prime above')
            [CompletionResult]::new('prevprime', 'prevprime', [CompletionResultType]::ParameterValue, 'The nearest prime below')
            [CompletionResult]::new('nthprime', 'nthprime', [CompletionResultType]::ParameterValue, 'The K-th prime')
            [CompletionResult]::new('primes', 'primes', [CompletionResultType]::ParameterValue, 'List or count the primes from LO to HI')
            [CompletionResult]::new('pi', 'pi', [CompletionResultType]::ParameterValue, 'The number of primes up to N')
            [CompletionResult]::new('carmichael', 'carmichael', [CompletionResultType]::ParameterValue, 'Test for Carmichael numbers')
            [CompletionResult]::new('prove', 'prove', [CompletionResultType]::ParameterValue, 'Print a certificate that a number is prime')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check primality certificates')
            [CompletionResult]::new('jacobi', 'jacobi', [CompletionResultType]::ParameterValue, 'The Jacobi symbol of A over an odd N')
            [CompletionResult]::new('sqrtmod', 'sqrtmod', [CompletionResultType]::ParameterValue, 'The least square root of A modulo M')
            [CompletionResult]::new('crt', 'crt', [CompletionResultType]::ParameterValue, 'Solve congruences by the Chinese remainder theorem')
            [CompletionResult]::new('phi', 'phi', [CompletionResultType]::ParameterValue, 'Euler''s totient')
            [CompletionResult]::new('divisors', 'divisors', [CompletionResultType]::ParameterValue, 'The divisors, ascending')
            [CompletionResult]::new('order', 'order', [CompletionResultType]::ParameterValue, 'The multiplicative order of A modulo M')
            [CompletionResult]::new('primroot', 'primroot', [CompletionResultType]::ParameterValue, 'The least primitive root')
            [CompletionResult]::new('dlog', 'dlog', [CompletionResultType]::ParameterValue, 'The least x with G^x = H modulo M')
            [CompletionResult]::new('batchgcd', 'batchgcd', [CompletionResultType]::ParameterValue, 'Find the numbers that share a factor with the others')
            [CompletionResult]::new('genrsa', 'genrsa', [CompletionResultType]::ParameterValue, 'Generate a private RSA key')
            [CompletionResult]::new('dhparam', 'dhparam', [CompletionResultType]::ParameterValue, 'Generate Diffie-Hellman parameters')
            [CompletionResult]::new('key', 'key', [CompletionResultType]::ParameterValue, 'Show the numbers of a key, convert it, or build one')
            [CompletionResult]::new('audit', 'audit', [CompletionResultType]::ParameterValue, 'Check RSA keys and Diffie-Hellman parameters for weaknesses')
            [CompletionResult]::new('matmul', 'matmul', [CompletionResultType]::ParameterValue, 'Multiply two integer matrices, or check their product')
            [CompletionResult]::new('polymul', 'polymul', [CompletionResultType]::ParameterValue, 'Multiply two integer polynomials, or check their product')
            [CompletionResult]::new('fingerprint', 'fingerprint', [CompletionResultType]::ParameterValue, 'Make or check a short random fingerprint of a file')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print a completion script')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Print a man page')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'numth;help;mul' {
            break
        }
        'numth;help;modexp' {
            break
        }
        'numth;help;gcd' {
            break
        }
        'numth;help;inverse' {
            break
        }
        'numth;help;isprime' {
            break
        }
        'numth;help;genprime' {
            break
        }
        'numth;help;factor' {
            break
        }
        'numth;help;eval' {
            break
        }
        'numth;help;sum' {
            break
        }
        'numth;help;lcm' {
            break
        }
        'numth;help;divmod' {
            break
        }
        'numth;help;moddiv' {
            break
        }
        'numth;help;nextprime' {
            break
        }
        'numth;help;prevprime' {
            break
        }
        'numth;help;nthprime' {
            break
        }
        'numth;help;primes' {
            break
        }
        'numth;help;pi' {
            break
        }
        'numth;help;carmichael' {
            break
        }
        'numth;help;prove' {
            break
        }
        'numth;help;verify' {
            break
        }
        'numth;help;jacobi' {
            break
        }
        'numth;help;sqrtmod' {
            break
        }
        'numth;help;crt' {
            break
        }
        'numth;help;phi' {
            break
        }
        'numth;help;divisors' {
            break
        }
        'numth;help;order' {
            break
        }
        'numth;help;primroot' {
            break
        }
        'numth;help;dlog' {
            break
        }
        'numth;help;batchgcd' {
            break
        }
        'numth;help;genrsa' {
            break
        }
        'numth;help;dhparam' {
            break
        }
        'numth;help;key' {
            break
        }
        'numth;help;audit' {
            break
        }
        'numth;help;matmul' {
            break
        }
        'numth;help;polymul' {
            break
        }
        'numth;help;fingerprint' {
            break
        }
        'numth;help;completions' {
            break
        }
        'numth;help;man' {
            break
        }
        'numth;help;help' {
            break
        }
    })

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
