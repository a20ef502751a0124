// Constructors, methods, operators, static members, and `new` and `delete`.
#include <cmath>
#include <cstdio>
#include <cstdlib>

class Vector3 {
  public:
    float x, y, z; // in metres

    Vector3() : x(0), y(0), z(0) {}
    Vector3(float x, float y, float z = 1) : x(x), y(y), z(z) {}
    explicit Vector3(float all) { x = y = z = all; }
    Vector3(const Vector3 &other) : x(other.x), y(other.y), z(other.z) {}
    ~Vector3() {}

    Vector3 &operator=(const Vector3 &other) {
        if (this == &other) return *this;
        x = other.x;
        y = other.y;
        z = other.z;
        return *this;
    }
    Vector3 operator+(const Vector3 &other) const { return Vector3(x + other.x, y + other.y, z + other.z); }
    Vector3 operator-(const Vector3 &other) const { return *this + -other; }
    Vector3 operator-() const { return Vector3(-x, -y, -z); }
    Vector3 operator*(float by) const { return Vector3(x * by, y * by, z * by); }
    float operator*(const Vector3 &other) const { return x * other.x + y * other.y + z * other.z; }
    friend Vector3 operator*(float by, const Vector3 &vector) { return vector * by; }
    Vector3 &operator+=(const Vector3 &other) {
        x += other.x;
        y += other.y;
        z += other.z;
        return *this;
    }
    Vector3 &operator*=(float by) { return *this = *this * by; }
    bool operator==(const Vector3 &other) const { return x == other.x && y == other.y && z == other.z; }
    float &operator[](int axis) { return (&x)[axis]; }

    // Its distance from the origin.
    float length() const;
    Vector3 &normalise();
    // Each coordinate sees the new value of the one before.
    void shear(const Vector3 &by) {
        x += by.z;
        y += by.x;
        z += by.y;
    }
    void print(const char *name = "v") const { printf("%s %.3f %.3f %.3f\n", name, x, y, z); }
};

float Vector3::length() const { return std::sqrt(*this * *this); }

Vector3 &Vector3::normalise() {
    *this *= 1 / length();
    return *this;
}

class Ball {
    static int made;
    static const int HEAVY = 3;
    int number = ++made;
    Vector3 position, speed;

  public:
    Ball() : speed(rand() % 5, rand() % 5) {}
    Ball(const Vector3 &start) : Ball() { position = start; }
    const Vector3 &where() const { return position; }
    Vector3 &velocity() { return speed; }
    void step(float time) { position += speed * time; }
    void bounce_off_others();
    bool is_heavy() const { return number >= HEAVY; }
    operator float() const { return position.length(); }
    static int count() { return made; }
};

int Ball::made = 0;

Ball balls[3];
const Vector3 UP(0, 1, 0);
Vector3 wind = UP * 2;

void Ball::bounce_off_others() {
    for (int i = 0; i < 3; i++)
        if (&balls[i] != this) speed += (position - balls[i].position) * 0.5f;
}

struct Counter {
    int value;
    Counter &operator++() {
        value++;
        return *this;
    }
    Counter operator++(int) {
        Counter old = *this;
        value += 10;
        return old;
    }
    int operator()(int more) const { return value + more; }
};

struct Watcher;
Watcher *latest;

// It must be built where it stays.
struct Watcher {
    int id;
    Watcher(int id) : id(id) { latest = this; }
};

struct Tower {
    Watcher watcher;
    Tower() : watcher(4) {}
};

Tower tower;

int main() {
    Vector3 a(1, 2), b = Vector3(2), c;
    c = a + b * 2 - 0.5f * UP;
    (c += a) *= 2;
    c += c;
    c.print();
    c[1] = 3;
    printf("%.3f %d %.3f\n", a * b, a == b, Vector3(c).normalise().x);
    c.shear(c);
    c.print("sheared");
    Vector3 path[] = {{1, 2}, Vector3(3), a, {}};
    for (const Vector3 &point : path) (point + wind).print("point");

    for (Ball &ball : balls) {
        ball.step(0.5f);
        ball.bounce_off_others();
        ball.velocity().normalise();
        ball.step(1);
        ball.where().print("ball");
    }
    Ball *extra = new Ball(a), *several = new Ball[2];
    extra->step(2);
    several[1].velocity() += extra->where();
    several[1].step(1);
    printf("%d %d %.3f %.3f\n", Ball::count(), extra->is_heavy(), float(*extra), 1 + several[1]);
    delete extra;
    delete[] several;

    int *one = new int(5), *squares = new int[4]();
    float(*rows)[2] = new float[3][2];
    for (int i = 0; i < 3; i++) rows[i][1] = squares[i] = i * i + *one;
    printf("%d %d %.1f\n", squares[2], squares[3], rows[1][1]);
    delete one;
    delete[] squares;
    delete[] rows;

    Counter counter = {1};
    ++ ++counter;
    int old = counter++.value;
    printf("%d %d\n", old, counter(100));

    printf("%d\n", latest->id);
    tower.watcher.id = 5;
    printf("%d\n", latest->id);
    Watcher local(6), *made = new Watcher(7);
    made->id++;
    printf("%d %d\n", local.id, latest->id);
}
