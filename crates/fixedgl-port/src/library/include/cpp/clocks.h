/* Durations, clocks and sleeping. Every clock counts nanoseconds. */

//// chrono ratio
#include <__basics>
#include <time.h>
namespace std {
template <long long Above, long long Below = 1> struct ratio { static const long long num = Above, den = Below; };
typedef ratio<1, 1000> milli;
typedef ratio<1, 1000000> micro;
typedef ratio<1, 1000000000> nano;
namespace chrono {
template <class Count, class Unit = ratio<1> > struct duration {
    static const long long __unit = 1000000000 * Unit::num / Unit::den;
    Count ticks;
    duration() = default;
    explicit __port duration(Count count) : ticks(count) {}
    template <class Other, class Its> __port duration(const duration<Other, Its> &other) : ticks(Count(other.__nanoseconds() / __unit)) {}
    double __nanoseconds() const { return double(ticks) * __unit; }
    Count count() const { return ticks; }
    duration operator+(duration other) const { return duration(ticks + other.ticks); }
    duration operator-(duration other) const { return duration(ticks - other.ticks); }
    duration &operator+=(duration other) { ticks += other.ticks; return *this; }
    duration &operator-=(duration other) { ticks -= other.ticks; return *this; }
};
typedef duration<long long, nano> nanoseconds;
typedef duration<long long, micro> microseconds;
typedef duration<long long, milli> milliseconds;
typedef duration<long long> seconds;
template <class To, class Count, class Unit> To duration_cast(const duration<Count, Unit> &span) { return To(span); }
#define __ordering(sign) template <class A, class B, class C, class D> \
    bool operator sign(const duration<A, B> &one, const duration<C, D> &other) { return one.__nanoseconds() sign other.__nanoseconds(); }
__ordering(<) __ordering(<=) __ordering(>) __ordering(>=)
struct moment {
    nanoseconds elapsed;
    nanoseconds time_since_epoch() const { return elapsed; }
    nanoseconds operator-(moment other) const { return elapsed - other.elapsed; }
    moment operator+(nanoseconds span) const { return moment{elapsed + span}; }
    bool operator<(moment other) const { return elapsed.ticks < other.elapsed.ticks; }
    bool operator>(moment other) const { return elapsed.ticks > other.elapsed.ticks; }
};
template <class Clock> using time_point = moment;
#define __clock(name, number) struct name { \
    typedef moment time_point; \
    typedef nanoseconds duration; \
    static moment now() { return moment{nanoseconds(__fixedgl_clock(number))}; } };
__clock(system_clock, 0) __clock(steady_clock, 1)
typedef system_clock high_resolution_clock;
}
}

//// thread
#include <chrono>
namespace std {
namespace this_thread {
inline void sleep_for(chrono::microseconds span) { __fixedgl_pause(span.count()); }
}
}
