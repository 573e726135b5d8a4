# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_numth_global_optspecs
    string join \n hex to= json j/threads= seed= timeout= v/verbose q/quiet V/version h/help
end

function __fish_numth_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_numth_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_numth_using_subcommand
    set -l cmd (__fish_numth_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c numth -n "__fish_numth_needs_command" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_needs_command" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_needs_command" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_needs_command" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_needs_command" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_needs_command" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_needs_command" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_needs_command" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_needs_command" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_needs_command" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_needs_command" -f -a "mul" -d 'Multiply integers'
complete -c numth -n "__fish_numth_needs_command" -f -a "modexp" -d 'A^E mod M'
complete -c numth -n "__fish_numth_needs_command" -f -a "powmod" -d 'A^E mod M'
complete -c numth -n "__fish_numth_needs_command" -f -a "gcd" -d 'The greatest common divisor'
complete -c numth -n "__fish_numth_needs_command" -f -a "inverse" -d 'The inverse of A modulo M'
complete -c numth -n "__fish_numth_needs_command" -f -a "modinv" -d 'The inverse of A modulo M'
complete -c numth -n "__fish_numth_needs_command" -f -a "isprime" -d 'Test whether numbers are prime'
complete -c numth -n "__fish_numth_needs_command" -f -a "genprime" -d 'Generate random primes'
complete -c numth -n "__fish_numth_needs_command" -f -a "factor" -d 'Factor integers into primes'
complete -c numth -n "__fish_numth_needs_command" -f -a "eval" -d 'Evaluate expressions, or convert between bases'
complete -c numth -n "__fish_numth_needs_command" -f -a "sum" -d 'Add integers'
complete -c numth -n "__fish_numth_needs_command" -f -a "lcm" -d 'The least common multiple'
complete -c numth -n "__fish_numth_needs_command" -f -a "divmod" -d 'The quotient and remainder of A by B'
complete -c numth -n "__fish_numth_needs_command" -f -a "moddiv" -d 'A divided by B modulo M'
complete -c numth -n "__fish_numth_needs_command" -f -a "nextprime" -d 'The nearest prime above'
complete -c numth -n "__fish_numth_needs_command" -f -a "prevprime" -d 'The nearest prime below'
complete -c numth -n "__fish_numth_needs_command" -f -a "nthprime" -d 'The K-th prime'
complete -c numth -n "__fish_numth_needs_command" -f -a "primes" -d 'List or count the primes from LO to HI'
complete -c numth -n "__fish_numth_needs_command" -f -a "pi" -d 'The number of primes up to N'
complete -c numth -n "__fish_numth_needs_command" -f -a "carmichael" -d 'Test for Carmichael numbers'
complete -c numth -n "__fish_numth_needs_command" -f -a "prove" -d 'Print a certificate that a number is prime'
complete -c numth -n "__fish_numth_needs_command" -f -a "verify" -d 'Check primality certificates'
complete -c numth -n "__fish_numth_needs_command" -f -a "jacobi" -d 'The Jacobi symbol of A over an odd N'
complete -c numth -n "__fish_numth_needs_command" -f -a "sqrtmod" -d 'The least square root of A modulo M'
complete -c numth -n "__fish_numth_needs_command" -f -a "crt" -d 'Solve congruences by the Chinese remainder theorem'
complete -c numth -n "__fish_numth_needs_command" -f -a "phi" -d 'Euler\'s totient'
complete -c numth -n "__fish_numth_needs_command" -f -a "totient" -d 'Euler\'s totient'
complete -c numth -n "__fish_numth_needs_command" -f -a "divisors" -d 'The divisors, ascending'
complete -c numth -n "__fish_numth_needs_command" -f -a "order" -d 'The multiplicative order of A modulo M'
complete -c numth -n "__fish_numth_needs_command" -f -a "primroot" -d 'The least primitive root'
complete -c numth -n "__fish_numth_needs_command" -f -a "dlog" -d 'The least x with G^x = H modulo M'
complete -c numth -n "__fish_numth_needs_command" -f -a "batchgcd" -d 'Find the numbers that share a factor with the others'
complete -c numth -n "__fish_numth_needs_command" -f -a "genrsa" -d 'Generate a private RSA key'
complete -c numth -n "__fish_numth_needs_command" -f -a "dhparam" -d 'Generate Diffie-Hellman parameters'
complete -c numth -n "__fish_numth_needs_command" -f -a "key" -d 'Show the numbers of a key, convert it, or build one'
complete -c numth -n "__fish_numth_needs_command" -f -a "audit" -d 'Check RSA keys and Diffie-Hellman parameters for weaknesses'
complete -c numth -n "__fish_numth_needs_command" -f -a "matmul" -d 'Multiply two integer matrices, or check their product'
complete -c numth -n "__fish_numth_needs_command" -f -a "polymul" -d 'Multiply two integer polynomials, or check their product'
complete -c numth -n "__fish_numth_needs_command" -f -a "fingerprint" -d 'Make or check a short random fingerprint of a file'
complete -c numth -n "__fish_numth_needs_command" -f -a "completions" -d 'Print a completion script'
complete -c numth -n "__fish_numth_needs_command" -f -a "man" -d 'Print a man page'
complete -c numth -n "__fish_numth_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c numth -n "__fish_numth_using_subcommand mul" -l method -d 'Multiply by this method at every size' -r -f -a "auto\t''
schoolbook\t''
karatsuba\t''
ntt\t''"
complete -c numth -n "__fish_numth_using_subcommand mul" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand mul" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand mul" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand mul" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand mul" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand mul" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand mul" -l lines -d 'Give a result for each line of stdin, not one for all of it'
complete -c numth -n "__fish_numth_using_subcommand mul" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand mul" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand mul" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand mul" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand mul" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand mul" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand mul" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand modexp" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand modexp" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand modexp" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand modexp" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand modexp" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand modexp" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand modexp" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand modexp" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand modexp" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand modexp" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand modexp" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand modexp" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand modexp" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand powmod" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand powmod" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand powmod" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand powmod" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand powmod" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand powmod" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand powmod" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand powmod" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand powmod" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand powmod" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand powmod" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand powmod" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand powmod" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand gcd" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand gcd" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand gcd" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand gcd" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand gcd" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand gcd" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand gcd" -l lines -d 'Give a result for each line of stdin, not one for all of it'
complete -c numth -n "__fish_numth_using_subcommand gcd" -l extended -d 'For two numbers A and B, print g x y with Ax + By = g'
complete -c numth -n "__fish_numth_using_subcommand gcd" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand gcd" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand gcd" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand gcd" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand gcd" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand gcd" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand gcd" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand inverse" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand inverse" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand inverse" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand inverse" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand inverse" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand inverse" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand inverse" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand inverse" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand inverse" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand inverse" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand inverse" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand inverse" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand inverse" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand modinv" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand modinv" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand modinv" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand modinv" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand modinv" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand modinv" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand modinv" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand modinv" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand modinv" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand modinv" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand modinv" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand modinv" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand modinv" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand isprime" -l method -d 'Run this test alone' -r -f -a "auto\t''
trial\t''
fermat\t''
solovay-strassen\t''
miller-rabin\t''
aks\t''"
complete -c numth -n "__fish_numth_using_subcommand isprime" -s k -l rounds -d 'Try K random bases [default: 1 after Baillie-PSW, 64 with --method]' -r
complete -c numth -n "__fish_numth_using_subcommand isprime" -l base -d 'With --method, try the base A instead of random ones; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand isprime" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand isprime" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand isprime" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand isprime" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand isprime" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand isprime" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand isprime" -l filter -d 'Print just the numbers that pass; the status is 0 if any does'
complete -c numth -n "__fish_numth_using_subcommand isprime" -l prove -d 'Prove each prime, by the fastest method that applies'
complete -c numth -n "__fish_numth_using_subcommand isprime" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand isprime" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand isprime" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand isprime" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand isprime" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand isprime" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand isprime" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand genprime" -s b -l bits -d 'The same as the operand' -r -f
complete -c numth -n "__fish_numth_using_subcommand genprime" -l range -d 'Draw from the primes from LO to HI, both included' -r -f
complete -c numth -n "__fish_numth_using_subcommand genprime" -s n -l count -d 'Print K primes, drawn independently' -r
complete -c numth -n "__fish_numth_using_subcommand genprime" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand genprime" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand genprime" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand genprime" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand genprime" -l safe -d 'Make (p-1)/2 prime too'
complete -c numth -n "__fish_numth_using_subcommand genprime" -l rsa -d 'Set the top two bits, and make p-1 coprime to 65537'
complete -c numth -n "__fish_numth_using_subcommand genprime" -l prove -d 'Prove each prime, and with --safe (p-1)/2 too'
complete -c numth -n "__fish_numth_using_subcommand genprime" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand genprime" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand genprime" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand genprime" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand genprime" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand genprime" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand factor" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l method -d 'Split with this method alone' -r -f -a "auto\t''
trial\t''
rho\t''
fermat\t''
pm1\t''
pp1\t''
ecm\t''
siqs\t''"
complete -c numth -n "__fish_numth_using_subcommand factor" -l b1 -d 'The stage 1 bound of P-1, P+1 and ECM' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l b2 -d 'The stage 2 bound of P-1, P+1 and ECM' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l curves -d 'Try at most K elliptic curves' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l state -d 'Save the work in DIR, and resume from it' -r -f -a "(__fish_complete_directories)"
complete -c numth -n "__fish_numth_using_subcommand factor" -l shard -d 'With --state, do part I of N of the work, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand factor" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand factor" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand factor" -s e -l exponents -d 'Print repeated primes as p^e'
complete -c numth -n "__fish_numth_using_subcommand factor" -l prove -d 'Prove every factor prime'
complete -c numth -n "__fish_numth_using_subcommand factor" -l explain -d 'Use Pollard\'s rho, and show its walk on stderr'
complete -c numth -n "__fish_numth_using_subcommand factor" -s h -d 'With operands, the same as -e, as in GNU factor; alone, print help'
complete -c numth -n "__fish_numth_using_subcommand factor" -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand factor" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand factor" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand factor" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand factor" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand factor" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand eval" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand eval" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand eval" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand eval" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand eval" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand eval" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand eval" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand eval" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand eval" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand eval" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand eval" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand eval" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand eval" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand sum" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand sum" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand sum" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand sum" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand sum" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand sum" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand sum" -l lines -d 'Give a result for each line of stdin, not one for all of it'
complete -c numth -n "__fish_numth_using_subcommand sum" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand sum" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand sum" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand sum" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand sum" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand sum" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand lcm" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand lcm" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand lcm" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand lcm" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand lcm" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand lcm" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand lcm" -l lines -d 'Give a result for each line of stdin, not one for all of it'
complete -c numth -n "__fish_numth_using_subcommand lcm" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand lcm" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand lcm" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand lcm" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand lcm" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand lcm" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand divmod" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand divmod" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand divmod" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand divmod" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand divmod" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand divmod" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand divmod" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand divmod" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand divmod" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand divmod" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand divmod" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand divmod" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand moddiv" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand moddiv" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand moddiv" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand moddiv" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand moddiv" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand moddiv" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand moddiv" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand moddiv" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand moddiv" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand moddiv" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand moddiv" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand moddiv" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand nextprime" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand nextprime" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand nextprime" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand nextprime" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand nextprime" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand nextprime" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand nextprime" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand nextprime" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand nextprime" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand nextprime" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand nextprime" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand nextprime" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand prevprime" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand prevprime" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand prevprime" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand prevprime" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand prevprime" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand prevprime" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand prevprime" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand prevprime" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand prevprime" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand prevprime" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand prevprime" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand prevprime" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand nthprime" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand nthprime" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand nthprime" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand nthprime" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand nthprime" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand nthprime" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand nthprime" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand nthprime" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand nthprime" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand nthprime" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand nthprime" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand nthprime" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand primes" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand primes" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand primes" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand primes" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand primes" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand primes" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand primes" -l count -d 'Print how many there are'
complete -c numth -n "__fish_numth_using_subcommand primes" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand primes" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand primes" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand primes" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand primes" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand primes" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand pi" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand pi" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand pi" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand pi" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand pi" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand pi" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand pi" -l estimates -d 'Add li(x), x/ln x and x/(ln x - 1), rounded, with their errors'
complete -c numth -n "__fish_numth_using_subcommand pi" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand pi" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand pi" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand pi" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand pi" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand pi" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand carmichael" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l filter -d 'Print just the numbers that pass; the status is 0 if any does'
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand carmichael" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand carmichael" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand carmichael" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand carmichael" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand carmichael" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand prove" -l format -d 'Write Primo\'s format 4, or PARI/GP\'s ECPP vector on one line' -r -f -a "primo\t''
pari\t''"
complete -c numth -n "__fish_numth_using_subcommand prove" -l state -d 'Save each step in DIR, and resume from it' -r -f -a "(__fish_complete_directories)"
complete -c numth -n "__fish_numth_using_subcommand prove" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand prove" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand prove" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand prove" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand prove" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand prove" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand prove" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand prove" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand prove" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand prove" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand prove" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand prove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand verify" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand verify" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand verify" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand verify" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand verify" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand verify" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand verify" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand verify" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand verify" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand verify" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand jacobi" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand jacobi" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand jacobi" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand jacobi" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand jacobi" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand jacobi" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l all -d 'Print every root, ascending, on one line'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand sqrtmod" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand crt" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand crt" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand crt" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand crt" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand crt" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand crt" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand crt" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand crt" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand crt" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand crt" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand crt" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand crt" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand crt" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand phi" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand phi" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand phi" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand phi" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand phi" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand phi" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand phi" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand phi" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand phi" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand phi" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand phi" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand phi" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand phi" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand phi" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand totient" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand totient" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand totient" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand totient" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand totient" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand totient" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand totient" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand totient" -l explain -d 'Use the textbook method, and show its steps on stderr'
complete -c numth -n "__fish_numth_using_subcommand totient" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand totient" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand totient" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand totient" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand totient" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand totient" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand divisors" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand divisors" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand divisors" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand divisors" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand divisors" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand divisors" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand divisors" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand divisors" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand divisors" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand divisors" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand divisors" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand divisors" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand divisors" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand order" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand order" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand order" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand order" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand order" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand order" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand order" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand order" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand order" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand order" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand order" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand order" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand order" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand primroot" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand primroot" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand primroot" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand primroot" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand primroot" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand primroot" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand primroot" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand primroot" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand primroot" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand primroot" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand primroot" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand primroot" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand primroot" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand dlog" -l known -d 'Try the gcd with K before any search for factors; may be repeated' -r
complete -c numth -n "__fish_numth_using_subcommand dlog" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand dlog" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand dlog" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand dlog" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand dlog" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand dlog" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand dlog" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand dlog" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand dlog" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand dlog" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand dlog" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand dlog" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand batchgcd" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand genrsa" -s e -l exponent -d 'The public exponent [default: 65537]' -r
complete -c numth -n "__fish_numth_using_subcommand genrsa" -l format -d 'How to write the key' -r -f -a "pkcs8\t''
pkcs1\t''
openssh\t''
jwk\t''"
complete -c numth -n "__fish_numth_using_subcommand genrsa" -s o -l output -d 'Write to FILE, which must not exist yet' -r -F
complete -c numth -n "__fish_numth_using_subcommand genrsa" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand genrsa" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand genrsa" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand genrsa" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand genrsa" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand genrsa" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand genrsa" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand genrsa" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand genrsa" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand genrsa" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand dhparam" -s n -l count -d 'Make K sets of parameters' -r
complete -c numth -n "__fish_numth_using_subcommand dhparam" -l format -d 'How to write them' -r -f -a "pkcs3\t''
moduli\t''"
complete -c numth -n "__fish_numth_using_subcommand dhparam" -s o -l output -d 'Write to FILE, which must not exist yet' -r -F
complete -c numth -n "__fish_numth_using_subcommand dhparam" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand dhparam" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand dhparam" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand dhparam" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand dhparam" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand dhparam" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand dhparam" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand dhparam" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand dhparam" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand dhparam" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand key" -l primes -d 'Build the private key with these primes; - reads them from stdin' -r -f
complete -c numth -n "__fish_numth_using_subcommand key" -l modulus -d 'Build the public key with this modulus' -r
complete -c numth -n "__fish_numth_using_subcommand key" -s e -l exponent -d 'The public exponent [default: 65537]' -r
complete -c numth -n "__fish_numth_using_subcommand key" -l field -d 'Print just this number: n, e, d, p, q or g' -r -f
complete -c numth -n "__fish_numth_using_subcommand key" -l format -d 'Write the key in this format' -r -f -a "pkcs8\t''
pkcs1\t''
openssh\t''
jwk\t''
pkcs3\t''
moduli\t''"
complete -c numth -n "__fish_numth_using_subcommand key" -s o -l output -d 'Write to FILE, which must not exist yet' -r -F
complete -c numth -n "__fish_numth_using_subcommand key" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand key" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand key" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand key" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand key" -l public -d 'Write the public half, as SPKI unless --format says otherwise'
complete -c numth -n "__fish_numth_using_subcommand key" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand key" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand key" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand key" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand key" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand key" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand audit" -l b1 -d 'The bound of P-1, which sets the effort of all searches [default: 4096 to 131072, more for fewer keys]' -r
complete -c numth -n "__fish_numth_using_subcommand audit" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand audit" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand audit" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand audit" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand audit" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand audit" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand audit" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand audit" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand audit" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand audit" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand matmul" -l mod -d 'Work modulo M' -r
complete -c numth -n "__fish_numth_using_subcommand matmul" -l check -d 'Say whether the file C holds the product, without computing it' -r -F
complete -c numth -n "__fish_numth_using_subcommand matmul" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand matmul" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand matmul" -l method -d 'Multiply by this method' -r -f -a "auto\t''
classical\t''
strassen\t''"
complete -c numth -n "__fish_numth_using_subcommand matmul" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand matmul" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand matmul" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand matmul" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand matmul" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand matmul" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand matmul" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand matmul" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand matmul" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand matmul" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand polymul" -l mod -d 'Work modulo M' -r
complete -c numth -n "__fish_numth_using_subcommand polymul" -l check -d 'Say whether the file C holds the product, without computing it' -r -F
complete -c numth -n "__fish_numth_using_subcommand polymul" -l column -d 'Read only this column of a table, counting from 1' -r
complete -c numth -n "__fish_numth_using_subcommand polymul" -l from -d 'Read stdin as bare hex, as base64, or as the bytes of one number' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand polymul" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand polymul" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand polymul" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand polymul" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand polymul" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand polymul" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand polymul" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand polymul" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand polymul" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand polymul" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -l check -d 'Say whether the file is the one that TOKEN was made from' -r -f
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand fingerprint" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c numth -n "__fish_numth_using_subcommand completions" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand completions" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand completions" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand completions" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand completions" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand completions" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand completions" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand completions" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand completions" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand completions" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand man" -l to -d 'Print integers in whole bytes: as bare hex, as base64, or raw' -r -f -a "hex\t''
base64\t''
bytes\t''"
complete -c numth -n "__fish_numth_using_subcommand man" -s j -l threads -d 'Use N threads [default: all cores]' -r
complete -c numth -n "__fish_numth_using_subcommand man" -l seed -d 'Make randomness reproducible; not for keys' -r
complete -c numth -n "__fish_numth_using_subcommand man" -l timeout -d 'Give up each search after T: 30, 500ms, 5m, 2h' -r
complete -c numth -n "__fish_numth_using_subcommand man" -l hex -d 'Print integers in hex, as 0x...'
complete -c numth -n "__fish_numth_using_subcommand man" -l json -d 'Print one JSON object per problem'
complete -c numth -n "__fish_numth_using_subcommand man" -s v -l verbose -d 'Show the methods tried and their times'
complete -c numth -n "__fish_numth_using_subcommand man" -s q -l quiet -d 'Print no results or progress; the exit status answers'
complete -c numth -n "__fish_numth_using_subcommand man" -s V -l version -d 'Print the version; with -v, also the kernel in use'
complete -c numth -n "__fish_numth_using_subcommand man" -s h -l help -d 'Print help'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "mul" -d 'Multiply integers'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "modexp" -d 'A^E mod M'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "gcd" -d 'The greatest common divisor'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "inverse" -d 'The inverse of A modulo M'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "isprime" -d 'Test whether numbers are prime'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "genprime" -d 'Generate random primes'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "factor" -d 'Factor integers into primes'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "eval" -d 'Evaluate expressions, or convert between bases'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "sum" -d 'Add integers'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "lcm" -d 'The least common multiple'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "divmod" -d 'The quotient and remainder of A by B'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "moddiv" -d 'A divided by B modulo M'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "nextprime" -d 'The nearest prime above'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "prevprime" -d 'The nearest prime below'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "nthprime" -d 'The K-th prime'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "primes" -d 'List or count the primes from LO to HI'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "pi" -d 'The number of primes up to N'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "carmichael" -d 'Test for Carmichael numbers'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "prove" -d 'Print a certificate that a number is prime'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "verify" -d 'Check primality certificates'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "jacobi" -d 'The Jacobi symbol of A over an odd N'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "sqrtmod" -d 'The least square root of A modulo M'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "crt" -d 'Solve congruences by the Chinese remainder theorem'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "phi" -d 'Euler\'s totient'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "divisors" -d 'The divisors, ascending'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "order" -d 'The multiplicative order of A modulo M'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "primroot" -d 'The least primitive root'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "dlog" -d 'The least x with G^x = H modulo M'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "batchgcd" -d 'Find the numbers that share a factor with the others'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "genrsa" -d 'Generate a private RSA key'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "dhparam" -d 'Generate Diffie-Hellman parameters'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "key" -d 'Show the numbers of a key, convert it, or build one'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "audit" -d 'Check RSA keys and Diffie-Hellman parameters for weaknesses'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "matmul" -d 'Multiply two integer matrices, or check their product'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "polymul" -d 'Multiply two integer polynomials, or check their product'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "fingerprint" -d 'Make or check a short random fingerprint of a file'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "completions" -d 'Print a completion script'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "man" -d 'Print a man page'
complete -c numth -n "__fish_numth_using_subcommand help; and not __fish_seen_subcommand_from mul modexp gcd inverse isprime genprime factor eval sum lcm divmod moddiv nextprime prevprime nthprime primes pi carmichael prove verify jacobi sqrtmod crt phi divisors order primroot dlog batchgcd genrsa dhparam key audit matmul polymul fingerprint completions man help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
