/* GMP as a peer: `gmp COMMAND [--hex]` answers each line of stdin as `numth COMMAND` would,
   or prints the value of one of the benchmark's expressions. */
#include <stdio.h>
#include <string.h>

#include <gmp.h>

static int next(mpz_t n) { return mpz_inp_str(n, stdin, 0) != 0; }

static void answer(const mpz_t n, int radix) {
    if (radix == 16) fputs("0x", stdout);
    mpz_out_str(stdout, radix, n);
    putchar('\n');
}

int main(int count, char **arguments) {
    if (count < 2) return 2;
    const char *command = arguments[1];
    const int radix = count > 2 ? 16 : 10;
    mpz_t a, b, modulus;
    mpz_inits(a, b, modulus, NULL);

    if (strcmp(command, "isprime") == 0) {
        /* GMP runs Baillie-PSW, then as many random rounds as this exceeds 24. */
        while (next(a))
            if (mpz_probab_prime_p(a, 25)) answer(a, radix);
    } else if (strcmp(command, "modexp") == 0) {
        while (next(a) && next(b) && next(modulus)) {
            mpz_powm(a, a, b, modulus);
            answer(a, radix);
        }
    } else if (strcmp(command, "inverse") == 0) {
        while (next(a) && next(modulus))
            if (mpz_invert(a, a, modulus)) answer(a, radix);
    } else if (strcmp(command, "fib") == 0) {
        mpz_fib_ui(a, 10000000);
        answer(a, radix);
    } else if (strcmp(command, "binomial") == 0) {
        mpz_bin_uiui(a, 2000000, 1000000);
        answer(a, radix);
    } else if (strcmp(command, "isqrt") == 0) {
        mpz_ui_pow_ui(a, 10, 1000000);
        mpz_sqrt(a, a);
        answer(a, radix);
    } else {
        void (*fold)(mpz_ptr, mpz_srcptr, mpz_srcptr) = strcmp(command, "gcd") ? mpz_mul : mpz_gcd;
        while (next(a) && next(b)) {
            fold(a, a, b);
            answer(a, radix);
        }
    }
    return 0;
}
