
use builtin;
use str;

set edit:completion:arg-completer[numth] = {|@words|
    fn spaces {|n|
        builtin:repeat $n ' ' | str:join ''
    }
    fn cand {|text desc|
        edit:complex-candidate $text &display=$text' '(spaces (- 14 (wcswidth $text)))$desc
    }
    var command = 'numth'
    for word $words[1..-1] {
        if (str:has-prefix $word '-') {
            break
        }
        set command = $command';'$word
    }
    var completions = [
        &'numth'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
            cand mul 'Multiply integers'
            cand modexp 'A^E mod M'
            cand powmod 'A^E mod M'
            cand gcd 'The greatest common divisor'
            cand inverse 'The inverse of A modulo M'
            cand modinv 'The inverse of A modulo M'
            cand isprime 'Test whether numbers are prime'
            cand genprime 'Generate random primes'
            cand factor 'Factor integers into primes'
            cand eval 'Evaluate expressions, or convert between bases'
            cand lcm 'The least common multiple'
            cand divmod 'The quotient and remainder of A by B'
            cand moddiv 'A divided by B modulo M'
            cand nextprime 'The nearest prime above'
            cand prevprime 'The nearest prime below'
            cand primes 'List or count the primes from LO to HI'
            cand pi 'The number of primes up to N'
            cand carmichael 'Test for Carmichael numbers'
            cand jacobi 'The Jacobi symbol of A over an odd N'
            cand sqrtmod 'The least square root of A modulo M'
            cand crt 'Solve congruences by the Chinese remainder theorem'
            cand phi 'Euler''s totient'
            cand totient 'Euler''s totient'
            cand divisors 'The divisors, ascending'
            cand order 'The multiplicative order of A modulo M'
            cand primroot 'The least primitive root'
            cand dlog 'The least x with G^x = H modulo M'
            cand batchgcd 'Find the numbers that share a factor with the others'
            cand matmul 'Multiply two integer matrices, or check their product'
            cand polymul 'Multiply two integer polynomials, or check their product'
            cand fingerprint 'Make or check a short random fingerprint of a file'
            cand completions 'Print a completion script'
            cand man 'Print a man page'
            cand help 'Print this message or the help of the given subcommand(s)'
        }
        &'numth;mul'= {
            cand --method 'Multiply by this method at every size'
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --lines 'Give a result for each line of stdin, not one for all of it'
            cand --explain 'Use the textbook method, and show its steps on stderr'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;modexp'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --explain 'Use the textbook method, and show its steps on stderr'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;powmod'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --explain 'Use the textbook method, and show its steps on stderr'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;gcd'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --lines 'Give a result for each line of stdin, not one for all of it'
            cand --extended 'For two numbers A and B, print g x y with Ax + By = g'
            cand --explain 'Use the textbook method, and show its steps on stderr'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;inverse'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --explain 'Use the textbook method, and show its steps on stderr'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;modinv'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --explain 'Use the textbook method, and show its steps on stderr'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;isprime'= {
            cand --method 'Run this test alone'
            cand -k 'Try K random bases [default: 1 after Baillie-PSW, 64 with --method]'
            cand --rounds 'Try K random bases [default: 1 after Baillie-PSW, 64 with --method]'
            cand --base 'With --method, try the base A instead of random ones; may be repeated'
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --filter 'Print just the numbers that pass; the status is 0 if any does'
            cand --explain 'Use the textbook method, and show its steps on stderr'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;genprime'= {
            cand -b 'The same as the operand'
            cand --bits 'The same as the operand'
            cand --range 'Draw from the primes from LO to HI, both included'
            cand -n 'Print K primes, drawn independently'
            cand --count 'Print K primes, drawn independently'
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --safe 'Make (p-1)/2 prime too'
            cand --rsa 'Set the top two bits, and make p-1 coprime to 65537'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;factor'= {
            cand --method 'Split with this method alone'
            cand --b1 'The stage 1 bound of P-1 and ECM'
            cand --b2 'The stage 2 bound of P-1 and ECM'
            cand --curves 'Try at most K elliptic curves'
            cand --state 'Save the work in DIR, and resume from it'
            cand --shard 'With --state, do part I of N of the work, counting from 1'
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand -e 'Print repeated primes as p^e'
            cand --exponents 'Print repeated primes as p^e'
            cand --explain 'Use Pollard''s rho, and show its walk on stderr'
            cand -h 'With operands, the same as -e, as in GNU factor; alone, print help'
            cand --help 'Print help'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
        }
        &'numth;eval'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;lcm'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --lines 'Give a result for each line of stdin, not one for all of it'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;divmod'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;moddiv'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;nextprime'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;prevprime'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;primes'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --count 'Print how many there are'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;pi'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --estimates 'Add li(x), x/ln x and x/(ln x - 1), rounded, with their errors'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;carmichael'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --filter 'Print just the numbers that pass; the status is 0 if any does'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;jacobi'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;sqrtmod'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --all 'Print every root, ascending, on one line'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;crt'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;phi'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;totient'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;divisors'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;order'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;primroot'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;dlog'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;batchgcd'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;matmul'= {
            cand --mod 'Work modulo M'
            cand --check 'Say whether the file C holds the product, without computing it'
            cand --method 'Multiply by this method'
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;polymul'= {
            cand --mod 'Work modulo M'
            cand --check 'Say whether the file C holds the product, without computing it'
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;fingerprint'= {
            cand --check 'Say whether the file is the one that TOKEN was made from'
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help (see more with ''--help'')'
            cand --help 'Print help (see more with ''--help'')'
        }
        &'numth;completions'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;man'= {
            cand -j 'Use N threads [default: all cores]'
            cand --threads 'Use N threads [default: all cores]'
            cand --seed 'Make randomness reproducible; not for keys'
            cand --timeout 'Give up each search after T: 30, 500ms, 5m, 2h'
            cand --hex 'Print integers in hex, as 0x...'
            cand --json 'Print one JSON object per problem'
            cand -v 'Show the methods tried and their times'
            cand --verbose 'Show the methods tried and their times'
            cand -q 'Print no results or progress; the exit status answers'
            cand --quiet 'Print no results or progress; the exit status answers'
            cand -V 'Print the version; with -v, also the kernel in use'
            cand --version 'Print the version; with -v, also the kernel in use'
            cand -h 'Print help'
            cand --help 'Print help'
        }
        &'numth;help'= {
            cand mul 'Multiply integers'
            cand modexp 'A^E mod M'
            cand gcd 'The greatest common divisor'
            cand inverse 'The inverse of A modulo M'
            cand isprime 'Test whether numbers are prime'
            cand genprime 'Generate random primes'
            cand factor 'Factor integers into primes'
            cand eval 'Evaluate expressions, or convert between bases'
            cand lcm 'The least common multiple'
            cand divmod 'The quotient and remainder of A by B'
            cand moddiv 'A divided by B modulo M'
            cand nextprime 'The nearest prime above'
            cand prevprime 'The nearest prime below'
            cand primes 'List or count the primes from LO to HI'
            cand pi 'The number of primes up to N'
            cand carmichael 'Test for Carmichael numbers'
            cand jacobi 'The Jacobi symbol of A over an odd N'
            cand sqrtmod 'The least square root of A modulo M'
            cand crt 'Solve congruences by the Chinese remainder theorem'
            cand phi 'Euler''s totient'
            cand divisors 'The divisors, ascending'
            cand order 'The multiplicative order of A modulo M'
            cand primroot 'The least primitive root'
            cand dlog 'The least x with G^x = H modulo M'
            cand batchgcd 'Find the numbers that share a factor with the others'
            cand matmul 'Multiply two integer matrices, or check their product'
            cand polymul 'Multiply two integer polynomials, or check their product'
            cand fingerprint 'Make or check a short random fingerprint of a file'
            cand completions 'Print a completion script'
            cand man 'Print a man page'
            cand help 'Print this message or the help of the given subcommand(s)'
        }
        &'numth;help;mul'= {
        }
        &'numth;help;modexp'= {
        }
        &'numth;help;gcd'= {
        }
        &'numth;help;inverse'= {
        }
        &'numth;help;isprime'= {
        }
        &'numth;help;genprime'= {
        }
        &'numth;help;factor'= {
        }
        &'numth;help;eval'= {
        }
        &'numth;help;lcm'= {
        }
        &'numth;help;divmod'= {
        }
        &'numth;help;moddiv'= {
        }
        &'numth;help;nextprime'= {
        }
        &'numth;help;prevprime'= {
        }
        &'numth;help;primes'= {
        }
        &'numth;help;pi'= {
        }
        &'numth;help;carmichael'= {
        }
        &'numth;help;jacobi'= {
        }
        &'numth;help;sqrtmod'= {
        }
        &'numth;help;crt'= {
        }
        &'numth;help;phi'= {
        }
        &'numth;help;divisors'= {
        }
        &'numth;help;order'= {
        }
        &'numth;help;primroot'= {
        }
        &'numth;help;dlog'= {
        }
        &'numth;help;batchgcd'= {
        }
        &'numth;help;matmul'= {
        }
        &'numth;help;polymul'= {
        }
        &'numth;help;fingerprint'= {
        }
        &'numth;help;completions'= {
        }
        &'numth;help;man'= {
        }
        &'numth;help;help'= {
        }
    ]
    $completions[$command]
}
