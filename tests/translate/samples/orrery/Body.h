#pragma once

#include <deque>
#include <string>

#include "Vector3.h"

class Body {
public:
    Body(const char *name, float radius, const Vector3 &colour);
    virtual ~Body() {}

    virtual void advance(float seconds) = 0;
    virtual void draw() const;

    const std::string &getName() const { return name; }
    Vector3 getPosition() const { return position; }
    static int count();

protected:
    Vector3 position;

private:
    static int made;
    std::string name;
    float radius;
    Vector3 colour;
};

class Sun : public Body {
public:
    Sun() : Body("Sun", 0.8f, Vector3(1, 0.8f, 0.2f)) {}
    void advance(float) {}
    void draw() const;
};

// Falls round another body, and leaves a trail.
class Planet : public Body {
public:
    Planet(const char *name, const Body *centre, float distance, const Vector3 &colour);
    void advance(float seconds) override;
    void draw() const override;

private:
    static const unsigned TRAIL = 5;
    const Body *centre;
    Vector3 velocity;
    std::deque<Vector3> trail;
};
