/* GLM 0.9.9, on glam. Every header of GLM's is this one. */

//// glm.hpp matrix_transform.hpp type_ptr.hpp string_cast.hpp
#include <cmath>
#include <cstring>
#include <limits>
#include <string>
#include <algorithm>
namespace glm {
template <int Size, class Real> struct vec;
template <int Size, class Real> struct mat;
template <class Real> struct qua;
#define __vec vec<Size, Real>
#define __vec3 vec<3, Real>
#define __mat mat<Size, Real>
#define __mat4 mat<4, Real>
#define __qua qua<Real>
#define __real typename std::__same<Real>::type
#define __sized template <int Size, class Real>
#define __typed template <class Real>
#define __steps(Self) \
    template <class By> Self &operator+=(const By &by) { return *this = *this + by; } \
    template <class By> Self &operator-=(const By &by) { return *this = *this - by; } \
    template <class By> Self &operator*=(const By &by) { return *this = *this * by; } \
    template <class By> Self &operator/=(const By &by) { return *this = *this / by; }
#define __vector(Count, places, colours, texels) __typed struct vec<Count, Real> { \
    typedef Real value_type; \
    union { Real __items[Count]; struct { Real places; }; struct { Real colours; }; struct { Real texels; }; }; \
    vec() = default; \
    explicit vec(Real); \
    template <int Size, class Other> vec(const vec<Size, Other> &); \
    template <class A, class B> vec(A, B); \
    template <class A, class B, class C> vec(A, B, C); \
    template <class A, class B, class C, class D> vec(A, B, C, D); \
    static int length() { return Count; } \
    Real &operator[](int index) { return __items[index]; } \
    const Real &operator[](int index) const { return __items[index]; } \
    __steps(vec) };
#define __and ,
__vector(2, x __and y, r __and g, s __and t)
__vector(3, x __and y __and z, r __and g __and b, s __and t __and p)
__vector(4, x __and y __and z __and w, r __and g __and b __and a, s __and t __and p __and q)
__sized struct mat {
    typedef Real value_type;
    union { __vec __columns[Size]; Real __items[Size * Size]; };
    mat() = default;
    explicit mat(Real);
    template <int Other, class Number> mat(const mat<Other, Number> &);
    mat(const __vec &, const __vec &);
    mat(const __vec &, const __vec &, const __vec &);
    mat(const __vec &, const __vec &, const __vec &, const __vec &);
    template <class... More> mat(Real, Real, Real, Real, More...);
    __vec &operator[](int index) { return __columns[index]; }
    const __vec &operator[](int index) const { return __columns[index]; }
    __steps(mat)
};
__typed struct qua {
    Real x, y, z, w;
    qua() = default;
    qua(Real, Real, Real, Real) __rust("Self::from_xyzw($1, $2, $3, $0)");
    qua(Real w, const __vec3 &v) { *this = qua(w, v.x, v.y, v.z); }
    explicit qua(const __vec3 &angles) { *this = __turned(angles.z, angles.y, angles.x); }
    qua(const mat<3, Real> &) __rust("Self::from_mat3(&$0)");
    qua(const __mat4 &) __rust("Self::from_mat4(&$0)");
    static qua __turned(Real, Real, Real) __rust("Self::from_euler(glam::EulerRot::ZYX, $0, $1, $2)");
    __steps(qua)
};
#define __vectors(prefix, Real) typedef vec<2, Real> prefix##vec2; typedef vec<3, Real> prefix##vec3; typedef vec<4, Real> prefix##vec4;
#define __matrices(prefix, Real) typedef mat<2, Real> prefix##mat2, prefix##mat2x2; typedef mat<3, Real> prefix##mat3, prefix##mat3x3; \
    typedef mat<4, Real> prefix##mat4, prefix##mat4x4; typedef qua<Real> prefix##quat;
__vectors(, float) __vectors(f, float) __vectors(d, double) __vectors(i, int) __vectors(u, unsigned)
__matrices(, float) __matrices(f, float) __matrices(d, double)
typedef unsigned uint;

#define __arithmetic(sign) \
    __sized __vec operator sign(const __vec &, const __vec &) __rust("$0 " #sign " $1"); \
    __sized __vec operator sign(const __vec &, __real) __rust("$0 " #sign " $1"); \
    __sized __vec operator sign(__real, const __vec &) __rust("$0 " #sign " $1");
__arithmetic(+) __arithmetic(-) __arithmetic(*) __arithmetic(/)
#define __operators_of(head, Self) \
    head bool operator==(const Self &, const Self &) __rust("$0 == $1"); \
    head bool operator!=(const Self &, const Self &) __rust("$0 != $1"); \
    head Self operator-(const Self &) __rust("-$0"); \
    head Self operator+(const Self &value) { return value; }
#define __products_of(head, Self) \
    head Self operator+(const Self &, const Self &) __rust("$0 + $1"); \
    head Self operator-(const Self &, const Self &) __rust("$0 - $1"); \
    head Self operator*(const Self &, const Self &) __rust("$0 * $1"); \
    head Self operator*(const Self &, __real) __rust("$0 * $1"); \
    head Self operator*(__real, const Self &) __rust("$1 * $0"); \
    head Self operator/(const Self &, __real) __rust("$0 / $1"); \
    head Self inverse(const Self &) __rust("$0.inverse()");
__operators_of(__sized, __vec) __operators_of(__sized, __mat) __operators_of(__typed, __qua)
__products_of(__sized, __mat) __products_of(__typed, __qua)
__sized __vec operator*(const __mat &, const __vec &) __rust("$0 * $1");
__sized __vec operator*(const __vec &, const __mat &) __rust("$1.transpose() * $0");
__typed __vec3 operator*(const __qua &, const __vec3 &) __rust("$0 * $1");
__typed vec<4, Real> operator*(const __qua &turn, const vec<4, Real> &v) { return vec<4, Real>(turn * __vec3(v), v.w); }

#define __constant(name, value) __typed Real name() { return Real(value); }
__constant(pi, M_PI) __constant(two_pi, 2 * M_PI) __constant(half_pi, M_PI_2) __constant(quarter_pi, M_PI_4)
__constant(one_over_pi, M_1_PI) __constant(root_two, M_SQRT2) __constant(e, M_E)
__typed Real epsilon() { return std::numeric_limits<Real>::epsilon(); }
using std::abs; using std::acos; using std::asin; using std::atan; using std::ceil; using std::clamp; using std::cos;
using std::exp; using std::floor; using std::log; using std::max; using std::min; using std::pow; using std::round;
using std::sin; using std::sqrt; using std::tan; using std::trunc; using std::isnan; using std::isinf;
#define __scalars(Real) \
    Real radians(Real) __rust("Self::to_radians($0)"); \
    Real degrees(Real) __rust("Self::to_degrees($0)"); \
    inline Real atan(Real y, Real x) { return std::atan2(y, x); } \
    inline Real fract(Real x) { return x - floor(x); } \
    inline Real mod(Real x, Real y) { return x - y * floor(x / y); } \
    inline Real mix(Real x, Real y, Real a) { return x * (1 - a) + y * a; } \
    inline Real sign(Real x) { return x > 0 ? 1 : x < 0 ? -1 : 0; } \
    inline Real step(Real edge, Real x) { return x < edge ? 0 : 1; } \
    inline Real inversesqrt(Real x) { return 1 / sqrt(x); } \
    inline Real length(Real x) { return abs(x); } \
    inline Real smoothstep(Real from, Real to, Real x) { Real t = clamp<Real>((x - from) / (to - from), 0, 1); return t * t * (3 - 2 * t); }
__scalars(float) __scalars(double)

#define __each(name, method) __sized __vec name(const __vec &) __rust("$0." #method "()");
__each(abs, abs) __each(floor, floor) __each(ceil, ceil) __each(round, round) __each(trunc, trunc) __each(fract, fract_gl)
__each(sqrt, sqrt) __each(sin, sin) __each(cos, cos) __each(exp, exp) __each(normalize, normalize)
__sized __vec radians(const __vec &v) { return v * radians(Real(1)); }
__sized __vec degrees(const __vec &v) { return v * degrees(Real(1)); }
__sized __vec(min)(const __vec &, const __vec &) __rust("$0.min($1)");
__sized __vec(max)(const __vec &, const __vec &) __rust("$0.max($1)");
__sized __vec(min)(const __vec &v, __real most) { return (min)(v, __vec(most)); }
__sized __vec(max)(const __vec &v, __real least) { return (max)(v, __vec(least)); }
__sized __vec clamp(const __vec &, const __vec &, const __vec &) __rust("$0.clamp($1, $2)");
__sized __vec clamp(const __vec &v, __real least, __real most) { return clamp(v, __vec(least), __vec(most)); }
__sized __vec mix(const __vec &, const __vec &, __real) __rust("$0.lerp($1, $2)");
__sized __vec mod(const __vec &v, __real by) { return v - by * floor(v / by); }
__sized Real length(const __vec &) __rust("$0.length()");
__sized Real length2(const __vec &) __rust("$0.length_squared()");
__sized Real distance(const __vec &, const __vec &) __rust("$0.distance($1)");
__sized Real distance2(const __vec &, const __vec &) __rust("$0.distance_squared($1)");
__sized Real dot(const __vec &, const __vec &) __rust("$0.dot($1)");
__sized Real angle(const __vec &a, const __vec &b) { return acos(clamp<Real>(dot(a, b), -1, 1)); }
__sized __vec reflect(const __vec &, const __vec &) __rust("$0.reflect($1)");
__sized __vec refract(const __vec &, const __vec &, __real) __rust("$0.refract($1, $2)");
__typed __vec3 cross(const __vec3 &, const __vec3 &) __rust("$0.cross($1)");
__typed __vec3 triangleNormal(const __vec3 &a, const __vec3 &b, const __vec3 &c) { return normalize(cross(a - b, a - c)); }

__sized __mat transpose(const __mat &) __rust("$0.transpose()");
__sized Real determinant(const __mat &) __rust("$0.determinant()");
__sized __mat inverseTranspose(const __mat &m) { return transpose(inverse(m)); }
__sized __vec column(const __mat &m, int index) { return m[index]; }
__sized __vec row(const __mat &, size_t) __rust("$0.row($1)");
__typed mat<3, Real> outerProduct(const __vec3 &c, const __vec3 &r) { return mat<3, Real>(c * r.x, c * r.y, c * r.z); }
__typed __mat4 outerProduct(const vec<4, Real> &c, const vec<4, Real> &r) { return __mat4(c * r.x, c * r.y, c * r.z, c * r.w); }
template <class Self> Self identity() __rust("Self::IDENTITY");
__typed __mat4 translate(const __vec3 &) __rust("Self::from_translation($0)");
__typed __mat4 scale(const __vec3 &) __rust("Self::from_scale($0)");
__typed __mat4 rotate(__real, const __vec3 &) __rust("Self::from_axis_angle($1.normalize(), $0)");
__typed __mat4 translate(const __mat4 &m, const __vec3 &by) { return m * translate(by); }
__typed __mat4 scale(const __mat4 &m, const __vec3 &by) { return m * scale(by); }
__typed __mat4 rotate(const __mat4 &m, __real angle, const __vec3 &axis) { return m * rotate(angle, axis); }
__typed __vec3 rotate(const __vec3 &, __real, const __vec3 &) __rust("$0.rotate_axis($2.normalize(), $1)");
#define __turn(Name, method) __typed __vec3 Name(const __vec3 &, __real) __rust("$0." #method "($1)");
__turn(rotateX, rotate_x) __turn(rotateY, rotate_y) __turn(rotateZ, rotate_z)
#define __cameras(Real, module) \
    __mat4 lookAt(const __vec3 &, const __vec3 &, const __vec3 &) __rust("glam::" #module "::rh::view::look_at_mat4($0, $1, $2)"); \
    __mat4 perspective(Real, Real, Real, Real) __rust("glam::" #module "::rh::proj::opengl::perspective($0, $1, $2, $3)"); \
    __mat4 ortho(Real, Real, Real, Real, Real = -1, Real = 1) __rust("glam::" #module "::rh::proj::opengl::orthographic($0, $1, $2, $3, $4, $5)"); \
    __mat4 frustum(Real, Real, Real, Real, Real, Real) __rust("glam::" #module "::rh::proj::opengl::frustum($0, $1, $2, $3, $4, $5)");
#define Real float
__cameras(float, camera)
#undef Real
#define Real double
__cameras(double, dcamera)
#undef Real
template <class Real, class Whole> __port __vec3 project(const __vec3 &point, const __mat4 &model, const __mat4 &projection, const vec<4, Whole> &viewport) {
    vec<4, Real> clip = projection * (model * vec<4, Real>(point, 1));
    __vec3 unit = __vec3(clip / clip.w) * Real(0.5) + Real(0.5);
    return __vec3(unit.x * viewport.z + viewport.x, unit.y * viewport.w + viewport.y, unit.z);
}
template <class Real, class Whole> __port __vec3 unProject(const __vec3 &window, const __mat4 &model, const __mat4 &projection, const vec<4, Whole> &viewport) {
    vec<4, Real> unit((window.x - viewport.x) / viewport.z, (window.y - viewport.y) / viewport.w, window.z, 1);
    vec<4, Real> point = inverse(projection * model) * (unit * Real(2) - Real(1));
    return __vec3(point / point.w);
}

__typed __qua angleAxis(__real, const __vec3 &) __rust("Self::from_axis_angle($1, $0)");
__typed __qua rotate(const __qua &turn, __real angle, const __vec3 &axis) { return turn * angleAxis(angle, normalize(axis)); }
__typed __qua normalize(const __qua &) __rust("$0.normalize()");
__typed __qua conjugate(const __qua &) __rust("$0.conjugate()");
__typed __qua slerp(const __qua &, const __qua &, __real) __rust("$0.slerp($1, $2)");
__typed Real dot(const __qua &, const __qua &) __rust("$0.dot($1)");
__typed Real length(const __qua &) __rust("$0.length()");
__typed mat<3, Real> mat3_cast(const __qua &) __rust("Self::from_quat($0)");
__typed __mat4 mat4_cast(const __qua &) __rust("Self::from_quat($0)");
__typed __mat4 toMat4(const __qua &) __rust("Self::from_quat($0)");
__sized __qua quat_cast(const __mat &m) { return __qua(m); }

#define __pointers(Const) __sized Const Real *value_ptr(Const __vec &v) { return v.__items; } \
    __sized Const Real *value_ptr(Const __mat &m) { return m.__items; }
__pointers() __pointers(const)
__typed vec<2, Real> make_vec2(const Real *p) { return vec<2, Real>(p[0], p[1]); }
__typed __vec3 make_vec3(const Real *p) { return __vec3(p[0], p[1], p[2]); }
__typed vec<4, Real> make_vec4(const Real *p) { return vec<4, Real>(p[0], p[1], p[2], p[3]); }
__typed __port __mat4 make_mat4(const Real *numbers) {
    __mat4 matrix(0);
    for (int i = 0; i < 16; i++) matrix.__items[i] = numbers[i];
    return matrix;
}
template <class Value> std::string to_string(const Value &) __rust("cpp::glm_to_string($0)");
}
