#ifndef VECTOR3_H
#define VECTOR3_H

#include <math.h>

struct Vector3 {
    float x, y, z;

    Vector3(float x = 0, float y = 0, float z = 0) : x(x), y(y), z(z) {}
    Vector3 operator+(const Vector3 &other) const { return Vector3(x + other.x, y + other.y, z + other.z); }
    Vector3 operator-(const Vector3 &other) const { return Vector3(x - other.x, y - other.y, z - other.z); }
    Vector3 operator*(float factor) const { return Vector3(x * factor, y * factor, z * factor); }
    Vector3 &operator+=(const Vector3 &other) {
        x += other.x;
        y += other.y;
        z += other.z;
        return *this;
    }
    float length() const { return sqrtf(x * x + y * y + z * z); }
    operator const float *() const { return &x; }
};

#endif
