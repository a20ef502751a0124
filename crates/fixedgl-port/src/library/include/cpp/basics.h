/* C++'s small headers, and its names for C's. `read/cpp/library.rs` gives the format. */

//// __basics new cstddef
#include <stddef.h>
#define __rust(pattern) __attribute__((annotate("rust " pattern)))
#define __plain(pattern) __attribute__((annotate("plain " pattern)))
#define __heap(pattern) __attribute__((annotate("heap " pattern)))
#define __port __attribute__((annotate("port ")))
namespace std {
typedef ::ptrdiff_t ptrdiff_t;
typedef ::size_t size_t;
typedef __decltype(__nullptr) nullptr_t;
template <class Item> struct __same { typedef Item type; };
template <class Item> struct __bare { typedef Item type; };
template <class Item> struct __bare<Item &> { typedef Item type; };
template <class Item> struct __bare<const Item> { typedef Item type; };
template <class Item> class initializer_list {
    const Item *__items;
    size_t __count;
  public:
    size_t size() const;
    const Item *begin() const;
    const Item *end() const;
};
}

//// utility
#include <__basics>
namespace std {
template <class Item> typename __bare<Item>::type &&move(Item &&item) { return static_cast<typename __bare<Item>::type &&>(item); }
template <class Item> void swap(Item &, Item &) __rust("@swap");
template <class Item> const Item &(min)(const Item &a, const Item &b) { return b < a ? b : a; }
template <class Item> const Item &(max)(const Item &a, const Item &b) { return a < b ? b : a; }
#define __bounds(Real) Real(min)(Real, Real) __rust("Self::min($0, $1)"); Real(max)(Real, Real) __rust("Self::max($0, $1)");
__bounds(int) __bounds(unsigned) __bounds(long) __bounds(size_t) __bounds(float) __bounds(double)
template <class First, class Second> struct pair {
    typedef First first_type;
    typedef Second second_type;
    First first;
    Second second;
    pair() = default;
    __port pair(const First &a, const Second &b) : first(a), second(b) {}
    template <class A, class B> __port pair(const pair<A, B> &other) : first(other.first), second(other.second) {}
    __port bool operator==(const pair &other) const { return first == other.first && second == other.second; }
    bool operator!=(const pair &other) const { return !(*this == other); }
    __port bool operator<(const pair &other) const { return first < other.first || !(other.first < first) && second < other.second; }
    bool operator>(const pair &other) const { return other < *this; }
};
template <class First, class Second> pair<First, Second> make_pair(First a, Second b) { return pair<First, Second>(a, b); }
}

//// initializer_list iterator functional
#include <utility>
namespace std {
template <class Item> struct less { bool operator()(const Item &a, const Item &b) const { return a < b; } };
template <class Item> struct greater { bool operator()(const Item &a, const Item &b) const { return a > b; } };
template <class Item> ptrdiff_t distance(Item *first, Item *last) { return last - first; }
template <class Item, size_t Count> Item *begin(Item (&items)[Count]) { return items; }
template <class Item, size_t Count> Item *end(Item (&items)[Count]) { return items + Count; }
template <class Items> __decltype(((Items *)0)->begin()) begin(Items &items) { return items.begin(); }
template <class Items> __decltype(((Items *)0)->end()) end(Items &items) { return items.end(); }
}

//// limits
#include <__basics>
#include <float.h>
#include <limits.h>
#include <__math.h>
namespace std {
template <class Real> struct numeric_limits;
#define __limits(Real, least, lowest_, most, step, infinite) template <> struct numeric_limits<Real> { \
    static Real(min)() { return least; } static Real lowest() { return lowest_; } static Real(max)() { return most; } \
    static Real epsilon() { return step; } static Real infinity() { return infinite; } };
__limits(float, FLT_MIN, -FLT_MAX, FLT_MAX, FLT_EPSILON, INFINITY)
__limits(double, DBL_MIN, -DBL_MAX, DBL_MAX, DBL_EPSILON, HUGE_VAL)
__limits(short, SHRT_MIN, SHRT_MIN, SHRT_MAX, 0, 0)
__limits(int, INT_MIN, INT_MIN, INT_MAX, 0, 0)
__limits(long, LONG_MIN, LONG_MIN, LONG_MAX, 0, 0)
__limits(unsigned char, 0, 0, UCHAR_MAX, 0, 0)
__limits(unsigned short, 0, 0, USHRT_MAX, 0, 0)
__limits(unsigned, 0, 0, UINT_MAX, 0, 0)
__limits(unsigned long, 0, 0, ULONG_MAX, 0, 0)
}

//// math.h
#include <__math.h>
#ifdef __cplusplus
#include <cmath>
#define __global(name) using std::name;
__of_one(__global) __of_two(__global)
#endif

//// cmath
#include <__math.h>
#include <cstdlib>
#define __of_one(with) with(acos) with(acosh) with(asin) with(asinh) with(atan) with(atanh) with(cbrt) with(ceil) with(cos) \
    with(cosh) with(exp) with(exp2) with(expm1) with(fabs) with(floor) with(log) with(log10) with(log1p) with(log2) \
    with(nearbyint) with(rint) with(round) with(sin) with(sinh) with(sqrt) with(tan) with(tanh) with(trunc)
#define __of_two(with) with(atan2) with(copysign) with(fmax) with(fmin) with(fmod) with(hypot) with(pow)
namespace std {
template <bool Holds> struct __only_if {};
template <> struct __only_if<true> { typedef double type; };
#define __double_for(test) typename __only_if<test>::type
#define __overloads_of_one(name) using ::name; using ::name##f; \
    inline float name(float x) { return ::name##f(x); } \
    template <class Whole> __double_for(__is_integral(Whole)) name(Whole x) { return ::name(double(x)); }
#define __overloads_of_two(name) using ::name; using ::name##f; \
    inline float name(float x, float y) { return ::name##f(x, y); } \
    template <class A, class B> __double_for(__is_arithmetic(A) && __is_arithmetic(B)) name(A x, B y) { return ::name(double(x), double(y)); }
__of_one(__overloads_of_one) __of_two(__overloads_of_two)
using ::isfinite; using ::isinf; using ::isnan; using ::signbit; using ::frexp; using ::ldexp; using ::modf; using ::remainder;
}

//// cstdlib
#include <stdlib.h>
#include <__basics>
namespace std {
using ::abort; using ::abs; using ::atexit; using ::atof; using ::atoi; using ::atol; using ::bsearch; using ::calloc;
using ::exit; using ::free; using ::getenv; using ::labs; using ::malloc; using ::qsort; using ::rand; using ::realloc;
using ::srand; using ::strtod; using ::strtol; using ::strtoul; using ::system;
}

//// cstdio
#include <stdio.h>
#include <__basics>
namespace std {
using ::FILE; using ::fclose; using ::feof; using ::ferror; using ::fflush; using ::fgetc; using ::fgets; using ::fopen;
using ::fprintf; using ::fputc; using ::fputs; using ::fread; using ::fscanf; using ::fseek; using ::ftell; using ::fwrite;
using ::getc; using ::getchar; using ::perror; using ::printf; using ::putchar; using ::puts; using ::rewind; using ::scanf;
using ::snprintf; using ::sprintf; using ::sscanf; using ::vsnprintf; using ::vsprintf;
}

//// cstring
#include <string.h>
#include <__basics>
namespace std {
using ::memcmp; using ::memcpy; using ::memmove; using ::memset; using ::strcat; using ::strchr; using ::strcmp; using ::strcpy;
using ::strlen; using ::strncat; using ::strncmp; using ::strncpy; using ::strrchr; using ::strstr; using ::strtok;
}

//// cctype
#include <ctype.h>
namespace std {
using ::isalnum; using ::isalpha; using ::isdigit; using ::islower; using ::isprint; using ::ispunct; using ::isspace;
using ::isupper; using ::isxdigit; using ::tolower; using ::toupper;
}

//// ctime
#include <time.h>
namespace std {
using ::clock; using ::clock_t; using ::mktime; using ::strftime; using ::time; using ::time_t; using ::tm;
}

//// cstdint cinttypes
#include <stdint.h>
namespace std {
using ::int8_t; using ::int16_t; using ::int32_t; using ::int64_t; using ::intptr_t;
using ::uint8_t; using ::uint16_t; using ::uint32_t; using ::uint64_t; using ::uintptr_t;
}

//// cassert
#include <assert.h>

//// cerrno
#include <errno.h>

//// cfloat
#include <float.h>

//// climits
#include <limits.h>

//// cstdarg
#include <stdarg.h>

//// stdexcept exception
#include <string>
namespace std {
struct exception { const char *what() const; };
#define __error(name) struct name : exception { explicit name(const string &); };
__error(runtime_error) __error(logic_error) __error(invalid_argument) __error(out_of_range)
struct bad_alloc : exception {};
}
