/* The C library's headers, as far as ports have a counterpart. `library/mod.rs` gives the format. */

//// stddef.h sys/types.h
typedef unsigned long size_t;
typedef long ptrdiff_t, ssize_t, off_t, time_t, clock_t;
typedef int pid_t, errno_t;
#ifdef __cplusplus
#define NULL __null
#else
#define NULL ((void *)0)
typedef int wchar_t;
#endif
typedef unsigned char u_char;
typedef unsigned short u_short, ushort;
typedef unsigned u_int, uint;
typedef unsigned long u_long, ulong;
#define offsetof(type, member) ((size_t) & ((type *)0)->member)

char **__fixedgl_command_line(void); //: pure
void __fixedgl_use_window_clock(void); //: as use_window_clock
char **__fixedgl_glut_init(void);
void __fixedgl_panic(const char *);
int __fixedgl_count(char **); //: pure

//// stdint.h inttypes.h
#include <limits.h>
#include <stddef.h>
typedef signed char int8_t;
typedef unsigned char uint8_t;
typedef short int16_t;
typedef unsigned short uint16_t;
typedef int int32_t;
typedef unsigned uint32_t;
typedef long int64_t, intptr_t, intmax_t;
typedef unsigned long uint64_t, uintptr_t, uintmax_t;
#define INT8_MAX SCHAR_MAX
#define INT8_MIN SCHAR_MIN
#define INT16_MAX SHRT_MAX
#define INT16_MIN SHRT_MIN
#define INT32_MAX INT_MAX
#define INT32_MIN INT_MIN
#define INT64_MAX LLONG_MAX
#define INT64_MIN LLONG_MIN
#define UINT8_MAX UCHAR_MAX
#define UINT16_MAX USHRT_MAX
#define UINT32_MAX UINT_MAX
#define UINT64_MAX ULLONG_MAX
#define SIZE_MAX ULLONG_MAX
#define INT32_C(value) value
#define UINT32_C(value) value##u
#define INT64_C(value) value##ll
#define UINT64_C(value) value##ull
#define PRId32 "d"
#define PRIu32 "u"
#define PRIx32 "x"
#define PRId64 "lld"
#define PRIu64 "llu"
#define PRIx64 "llx"

//// stdbool.h
#ifndef __cplusplus
#define bool _Bool
#define true 1
#define false 0
#endif

//// stdalign.h stdnoreturn.h
#ifndef __cplusplus
#define alignof _Alignof
#define alignas _Alignas
#define noreturn _Noreturn
#endif

//// limits.h sys/param.h
#define CHAR_BIT 8
#define CHAR_MIN SCHAR_MIN
#define CHAR_MAX SCHAR_MAX
#define SCHAR_MIN (-128) //: signed char = i8::MIN
#define SCHAR_MAX 127 //: signed char = i8::MAX
#define UCHAR_MAX 255 //: unsigned char = u8::MAX
#define SHRT_MIN (-32768) //: short = i16::MIN
#define SHRT_MAX 32767 //: short = i16::MAX
#define USHRT_MAX 65535 //: unsigned short = u16::MAX
#define INT_MIN (-2147483647 - 1) //: int = i32::MIN
#define INT_MAX 2147483647 //: int = i32::MAX
#define UINT_MAX 4294967295u //: unsigned = u32::MAX
#define LLONG_MIN (-9223372036854775807l - 1) //: long = i64::MIN
#define LLONG_MAX 9223372036854775807l //: long = i64::MAX
#define ULLONG_MAX 18446744073709551615ul //: unsigned long = u64::MAX
#if __SIZEOF_LONG__ == 8
#define LONG_MIN LLONG_MIN
#define LONG_MAX LLONG_MAX
#define ULONG_MAX ULLONG_MAX
#else
#define LONG_MIN INT_MIN
#define LONG_MAX INT_MAX
#define ULONG_MAX UINT_MAX
#endif
#define PATH_MAX 4096 //: own

//// float.h values.h
#define FLT_MAX 3.40282346638528859812e38f //: float = f32::MAX
#define FLT_MIN 1.17549435082228750797e-38f //: float = f32::MIN_POSITIVE
#define FLT_EPSILON 1.1920928955078125e-7f //: float = f32::EPSILON
#define DBL_MAX 1.7976931348623157e308 //: double = f64::MAX
#define DBL_MIN 2.2250738585072014e-308 //: double = f64::MIN_POSITIVE
#define DBL_EPSILON 2.220446049250313e-16 //: double = f64::EPSILON
#define FLT_DIG 6
#define DBL_DIG 15
#define MAXFLOAT FLT_MAX

//// stdarg.h
#define va_list __fixedgl_arguments
typedef unsigned long *__fixedgl_arguments;
unsigned long *__fixedgl_va_start(void);
#define va_start(list, last) ((list) = __fixedgl_va_start())
#define va_arg(list, type) (*(__typeof__(type) *)(list)++)
#define va_copy(to, from) ((to) = (from))
#define va_end(list) ((void)0)

//// assert.h
void __fixedgl_assert(_Bool); //: std assert
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition) __fixedgl_assert(condition)
#endif
#ifndef __cplusplus
#define static_assert _Static_assert
#endif

//// errno.h
int *__fixedgl_errno(void); //: as errno
#define errno (*__fixedgl_errno())
#define ENOENT 2 //: own
#define EINTR 4 //: own
#define ENOMEM 12 //: own
#define EINVAL 22 //: own
#define EDOM 33 //: own
#define ERANGE 34 //: own

//// ctype.h
int isalnum(int); //: pure bool
int isalpha(int); //: pure bool
int isascii(int); //: pure bool
int isblank(int); //: pure bool
int iscntrl(int); //: pure bool
int isdigit(int); //: pure bool
int isgraph(int); //: pure bool
int islower(int); //: pure bool
int isprint(int); //: pure bool
int ispunct(int); //: pure bool
int isspace(int); //: pure bool
int isupper(int); //: pure bool
int isxdigit(int); //: pure bool
int tolower(int); //: pure
int toupper(int); //: pure

//// __math.h
#define M_E 2.718281828459045 //: double = std::f64::consts::E
#define M_LN2 0.6931471805599453 //: double = std::f64::consts::LN_2
#define M_LN10 2.302585092994046 //: double = std::f64::consts::LN_10
#define M_LOG2E 1.4426950408889634 //: double = std::f64::consts::LOG2_E
#define M_LOG10E 0.4342944819032518 //: double = std::f64::consts::LOG10_E
#define M_PI 3.141592653589793 //: double = std::f64::consts::PI
#define M_PI_2 1.5707963267948966 //: double = std::f64::consts::FRAC_PI_2
#define M_PI_4 0.7853981633974483 //: double = std::f64::consts::FRAC_PI_4
#define M_1_PI 0.3183098861837907 //: double = std::f64::consts::FRAC_1_PI
#define M_2_PI 0.6366197723675814 //: double = std::f64::consts::FRAC_2_PI
#define M_SQRT2 1.4142135623730951 //: double = std::f64::consts::SQRT_2
#define M_SQRT1_2 0.7071067811865476 //: double = std::f64::consts::FRAC_1_SQRT_2
#define HUGE_VAL 1e999 //: double = f64::INFINITY
#define INFINITY 1e999f //: float = f32::INFINITY
#define NAN (0.0f / 0.0f) //: float = f32::NAN
double acos(double); //: math acos
double acosh(double); //: math acosh
double asin(double); //: math asin
double asinh(double); //: math asinh
double atan(double); //: math atan
double atan2(double, double); //: math atan2
double atanh(double); //: math atanh
double cbrt(double); //: math cbrt
double ceil(double); //: math ceil
double copysign(double, double); //: math copysign
double cos(double); //: math cos
double cosh(double); //: math cosh
double exp(double); //: math exp
double exp2(double); //: math exp2
double expm1(double); //: math exp_m1
double fabs(double); //: math abs
double floor(double); //: math floor
double fma(double, double, double); //: math mul_add
double fmax(double, double); //: math max
double fmin(double, double); //: math min
double fmod(double, double); //: math rem
double hypot(double, double); //: math hypot
double log(double); //: math ln
double log10(double); //: math log10
double log1p(double); //: math ln_1p
double log2(double); //: math log2
double nearbyint(double); //: math round_ties_even
double pow(double, double); //: math powf
double rint(double); //: math round_ties_even
double round(double); //: math round
double sin(double); //: math sin
double sinh(double); //: math sinh
double sqrt(double); //: math sqrt
double tan(double); //: math tan
double tanh(double); //: math tanh
double trunc(double); //: math trunc
int isnan(double); //: pure bool std f64::is_nan
int isinf(double); //: pure bool std f64::is_infinite
int isfinite(double); //: pure bool std f64::is_finite
int signbit(double); //: pure bool std f64::is_sign_negative
double frexp(double, void *);
double ldexp(double, int); //: pure
double modf(double, void *);
double remainder(double, double); //: pure
#define lrint(x) ((long)rint(x))
#define lrintf(x) ((long)rintf(x))
#define lround(x) ((long)round(x))
#define lroundf(x) ((long)roundf(x))

//// stdlib.h malloc.h alloca.h
#include <stddef.h>
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#ifdef __FIXEDGL_WINDOWS
#define RAND_MAX 32767 //: int = fixedgl_runtime::msvc::RAND_MAX
#else
#define RAND_MAX 2147483647 //: int = RAND_MAX
#endif
#define __max(a, b) ((a) > (b) ? (a) : (b))
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#define _MAX_PATH 260 //: own
#define _TRUNCATE ((size_t)-1)
static char *itoa(int number, char *text, int base) {
    unsigned rest = base == 10 && number < 0 ? -(unsigned)number : number;
    int length = base == 10 && number < 0;
    text[0] = '-';
    for (unsigned left = rest; length++, left /= base;) {}
    text[length] = 0;
    do text[--length] = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base]; while (rest /= base);
    return text;
}
#define _itoa(number, text, base) itoa(number, text, base)
#define __fixedgl_fourth(a, b, c, d, ...) d
#define _itoa_s(number, text, ...) (itoa(number, text, __fixedgl_fourth(0, 0, __VA_ARGS__, __VA_ARGS__)), 0)
void abort(void); //: std std::process::abort
int abs(int); //: pure std i32::abs
long labs(long); //: pure std i64::abs
long llabs(long); //: pure std i64::abs
int atexit(void (*)(void));
double atof(const char *); //: pure
int atoi(const char *); //: pure
long atol(const char *); //: pure
long atoll(const char *); //: pure as atol
void *bsearch(shared const void *, shared const void *, size_t, size_t, int (*)());
void *calloc(size_t, size_t);
void exit(exact int); //: prelude
void free(shared void *);
char *getenv(const char *);
void *malloc(size_t);
void *alloca(size_t); //: as malloc
void qsort(shared void *, size_t, size_t, int (*)());
void *realloc(shared void *, size_t);
double strtod(shared const char *, shared char **);
long strtol(shared const char *, shared char **, int);
long strtoll(shared const char *, shared char **, int); //: as strtol
unsigned long strtoul(shared const char *, shared char **, int);
unsigned long strtoull(shared const char *, shared char **, int); //: as strtoul
#define strtof(text, end) ((float)strtod(text, end))
int system(const char *);
#ifdef __cplusplus
 long abs(long) __attribute__((annotate("rust Self::abs($0)")));
 float abs(float) __attribute__((annotate("rust Self::abs($0)")));
 double abs(double) __attribute__((annotate("rust Self::abs($0)")));
 void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
 void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
#endif
typedef struct { int quot, rem; } div_t;
static div_t div(int dividend, int divisor) {
    div_t both = {dividend / divisor, dividend % divisor};
    return both;
}
int rand(void); //: prelude
void srand(unsigned); //: prelude
long random(void); //: prelude
void srandom(unsigned); //: prelude
double drand48(void); //: prelude
long lrand48(void); //: prelude
void srand48(long); //: prelude

//// string.h strings.h memory.h
#include <stddef.h>
void *memchr(shared const char *, int, size_t);
int memcmp(const void *, const void *, size_t); //: pure
void *memcpy(void *, const void *, size_t); //: first
void *memmove(void *, const void *, size_t); //: first
void *memset(void *, int, size_t); //: first
#define bzero(to, size) memset(to, 0, size)
#define bcopy(from, to, size) memmove(to, from, size)
int strcasecmp(const char *, const char *); //: pure
int stricmp(const char *, const char *); //: pure as strcasecmp
int _stricmp(const char *, const char *); //: pure as strcasecmp
int strncasecmp(const char *, const char *, size_t); //: pure
int strnicmp(const char *, const char *, size_t); //: pure as strncasecmp
#ifdef __cplusplus
 void *memchr(const void *, int, size_t);
#endif
char *strcat(char *, const char *); //: first
char *strchr(shared const char *, int); //: pure
char *index(shared const char *, int); //: pure as strchr
char *rindex(shared const char *, int); //: pure as strrchr
int strcmp(const char *, const char *); //: pure
char *strcpy(char *, const char *); //: first
size_t strcspn(const char *, const char *); //: pure
char *strdup(const char *);
char *_strdup(const char *); //: as strdup
char *strerror(int);
size_t strlen(const char *); //: pure
char *strlwr(char *); //: first
char *strncat(char *, const char *, size_t); //: first
int strncmp(const char *, const char *, size_t); //: pure
char *strncpy(char *, const char *, size_t); //: first
char *strndup(const char *, size_t);
char *strpbrk(shared const char *, const char *); //: pure
char *strrchr(shared const char *, int); //: pure
char *strsep(shared char **, const char *);
size_t strspn(const char *, const char *); //: pure
char *strstr(shared const char *, const char *); //: pure
char *strtok(shared char *, const char *);
char *strtok_r(shared char *, const char *, shared char **);
char *strupr(char *); //: first
char *_strupr(char *); //: first as strupr
char *_strlwr(char *); //: first as strlwr
int _strnicmp(const char *, const char *, size_t); //: pure as strncasecmp
int strcmpi(const char *, const char *); //: pure as strcasecmp
int _strcmpi(const char *, const char *); //: pure as strcasecmp
int strcpy_s(char *, ...);
int strcat_s(char *, ...);
int strncpy_s(char *, ...);
#define strtok_s(text, separators, rest) strtok_r(text, separators, rest)
#define memcpy_s(to, room, from, size) (memcpy(to, from, size), 0)
int __fixedgl_contains(const char *, const char *); //: pure bool as contains
int __fixedgl_contains_byte(const char *, int); //: pure bool as contains_byte

//// stdio.h
#include <stdarg.h>
#include <stddef.h>
typedef struct FILE FILE;
#define BUFSIZ 8192 //: own
#define FILENAME_MAX 4096 //: own
#define EOF (-1) //: own
#define SEEK_SET 0 //: own
#define SEEK_CUR 1 //: own
#define SEEK_END 2 //: own
#define stdin 1 //: FILE * = fixedgl_runtime::STDIN
#define stdout 2 //: FILE * = fixedgl_runtime::STDOUT
#define stderr 3 //: FILE * = fixedgl_runtime::STDERR
#define setbuf(file, buffer) ((void)0)
#define setvbuf(file, buffer, mode, size) 0
void clearerr(FILE *);
int fclose(FILE *);
int feof(FILE *);
int ferror(FILE *);
int fflush(FILE *);
int fgetc(FILE *);
char *fgets(char *, int, FILE *); //: first-or-null
FILE *fopen(const char *, const char *);
int fprintf(FILE *, const char *, ...);
int fputc(int, FILE *);
int fputs(const char *, FILE *);
size_t fread(void *, size_t, size_t, FILE *);
int fscanf(FILE *, const char *, ...);
int fseek(FILE *, long, int);
long ftell(FILE *);
size_t fwrite(const void *, size_t, size_t, FILE *);
int getc(FILE *);
int getchar(void);
char *gets(char *); //: first-or-null
void perror(const char *);
int printf(const char *, ...);
int putc(int, FILE *);
int putchar(int);
int puts(const char *);
int remove(const char *);
int rename(const char *, const char *);
void rewind(FILE *);
int scanf(const char *, ...);
int snprintf(char *, size_t, const char *, ...);
int sprintf(char *, const char *, ...);
int sscanf(const char *, const char *, ...);
FILE *tmpfile(void);
int ungetc(int, FILE *);
int vfprintf(FILE *, const char *, shared unsigned long *); //: as fprintf
int vprintf(const char *, shared unsigned long *); //: as printf
int vsnprintf(char *, size_t, const char *, shared unsigned long *); //: as snprintf
int vsprintf(char *, const char *, shared unsigned long *); //: as sprintf
#define _snprintf snprintf
#define _vsnprintf vsnprintf
int sprintf_s(char *, ...);
int vsprintf_s(char *, ...);
int _snprintf_s(char *, ...);
int _vsnprintf_s(char *, ...);
int vsnprintf_s(char *, ...);
int scanf_s(const char *, ...);
int sscanf_s(const char *, const char *, ...);
int fscanf_s(FILE *, const char *, ...);
#define printf_s(...) printf(__VA_ARGS__)
#define fprintf_s(...) fprintf(__VA_ARGS__)
#define fread_s(to, room, size, count, file) fread(to, size, count, file)
#define fopen_s(file, name, mode) (!(*(file) = fopen(name, mode)))

//// time.h
#include <stddef.h>
#ifdef __FIXEDGL_WINDOWS
#define CLOCKS_PER_SEC 1000 //: own
#define CLK_TCK CLOCKS_PER_SEC
#else
#define CLOCKS_PER_SEC 1000000l //: own
#endif
#define CLOCK_REALTIME 0 //: own
#define CLOCK_MONOTONIC 1 //: own
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; long tm_gmtoff, tm_zone; };
struct timespec { long tv_sec, tv_nsec; };
char *asctime(shared const void *);
long clock(void);
long mktime(shared void *);
size_t strftime(char *, size_t, const char *, shared const void *);
long time(long *);
long __fixedgl_time(void); //: as time
long __fixedgl_clock(int); //: as clock_nanoseconds
int __fixedgl_pause(long); //: as usleep
char *__fixedgl_ctime(exact long); //: as ctime
void *__fixedgl_gmtime(exact long); //: as gmtime
void *__fixedgl_localtime(exact long); //: as localtime
#define ctime(seconds) __fixedgl_ctime(*(seconds))
#define gmtime(seconds) ((struct tm *)__fixedgl_gmtime(*(seconds)))
#define localtime(seconds) ((struct tm *)__fixedgl_localtime(*(seconds)))
#define difftime(end, start) ((double)((end) - (start)))
#define nanosleep(span, left) __fixedgl_pause((span)->tv_sec * 1000000 + (span)->tv_nsec / 1000)
static int clock_gettime(int clock, struct timespec *time) {
    long now = __fixedgl_clock(clock);
    time->tv_sec = now / 1000000000;
    time->tv_nsec = now % 1000000000;
    return 0;
}

//// sys/time.h
#include <time.h>
struct timeval { long tv_sec, tv_usec; };
struct timezone { int tz_minuteswest, tz_dsttime; };
static int get_time_of_day(struct timeval *time) {
    long now = __fixedgl_clock(0) / 1000;
    time->tv_sec = now / 1000000;
    time->tv_usec = now % 1000000;
    return 0;
}
#define gettimeofday(time, zone) get_time_of_day(time)

//// sys/timeb.h
#include <time.h>
struct timeb { long time; unsigned short millitm; short timezone, dstflag; };
static int ftime(struct timeb *time) {
    long now = __fixedgl_clock(0) / 1000000;
    time->time = now / 1000;
    time->millitm = now % 1000;
    return 0;
}

//// sys/times.h
#include <time.h>
struct tms { long tms_utime, tms_stime, tms_cutime, tms_cstime; };
static long times(struct tms *used) {
    struct tms now = {clock() / 10000};
    if (used) *used = now;
    return __fixedgl_clock(1) / 10000000;
}

//// sys/stat.h
#include <stddef.h>
struct stat { long st_size, st_mtime; unsigned st_mode; };

//// fcntl.h
#define O_RDONLY 0 //: own
#define O_WRONLY 1 //: own
#define O_RDWR 2 //: own
#define O_CREAT 64 //: own
#define O_TRUNC 512 //: own

//// unistd.h getopt.h
#include <stdio.h>
#include <string.h>
#define _SC_CLK_TCK 2
#define sysconf(name) ((name) == _SC_CLK_TCK ? 100l : -1l)
static char *optarg;
static int optind = 1, opterr = 1, optopt;
static int getopt(int argc, char **argv, const char *options) {
    static int letter = 1;
    if (optind >= argc || argv[optind][0] != '-' || !argv[optind][1]) return -1;
    char *word = argv[optind];
    if (!strcmp(word, "--")) return optind++, -1;
    optopt = word[letter++];
    const char *known = optopt == ':' ? NULL : strchr(options, optopt);
    int takes_value = known && known[1] == ':';
    optarg = takes_value && word[letter] ? word + letter : NULL;
    if (takes_value || !word[letter]) optind++, letter = 1;
    if (takes_value && !optarg && known[2] != ':') {
        if (optind < argc) return optarg = argv[optind++], optopt;
        if (options[0] == ':') return ':';
        if (opterr) fprintf(stderr, "%s: option requires an argument -- '%c'\n", argv[0], optopt);
        return '?';
    }
    if (known) return optopt;
    if (opterr && options[0] != ':') fprintf(stderr, "%s: invalid option -- '%c'\n", argv[0], optopt);
    return '?';
}
void _exit(exact int); //: std std::process::exit
unsigned getpid(void); //: std std::process::id
unsigned sleep(unsigned);
int usleep(unsigned);

//// stdafx.h pch.h targetver.h sdkddkver.h
/* Visual Studio writes these, and people often leave them out when they hand a program on. */
#include <stddef.h>
#ifdef __FIXEDGL_WINDOWS
#include <tchar.h>
#endif
#include <stdio.h>

//// setjmp.h
typedef long jmp_buf[25];

//// signal.h
#define SIGINT 2 //: own
#define SIGFPE 8 //: own
#define SIGTERM 15 //: own
#define SIG_DFL ((void (*)(int))0)
#define SIG_IGN ((void (*)(int))0)

//// conio.h io.h direct.h process.h locale.h
#include <stddef.h>
