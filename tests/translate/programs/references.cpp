// References, overloads, default arguments, namespaces and constants.
#include <cmath>
#include <cstdio>
#include <initializer_list>
#include <cstdlib>

namespace geometry {
const float PI = 3.14159265f;
constexpr int SIDES = 3 * 2;
enum class Turn { Left, Right };
enum Axis { X, Y, Z };

float area(float radius) { return PI * radius * radius; }
int area(int width, int height = 2) { return width * height; }
}

namespace counting {
int area = 7;
int next() {
    static int calls = area * 10;
    return ++calls;
}
}

struct Point {
    int x, y;
};

Point corners[geometry::SIDES];
int first = counting::next(), second = counting::next();
int &favourite = corners[2].y;

void swap(int &one, int &other) {
    int kept = one;
    one = other;
    other = kept;
}

void add(Point &sum, const Point &step) {
    sum.x += step.x;
    sum.y += step.x + step.y;
}

int &larger(int &one, int &other) { return one > other ? one : other; }

int &coordinate(Point &point) { return point.x; }

int total(const int (&numbers)[3]) { return numbers[0] + numbers[1] + numbers[2]; }

void redirect(const char *&name) { name = "changed"; }

double half(const double &value) { return value / 2; }

void apply(void (*change)(int &, int &), Point &point) { change(point.x, point.y); }

int main() {
    using namespace geometry;
    printf("%.3f %d %d\n", area(2.0f), area(3), area(3, 4));
    printf("%d %d %d\n", first, second, counting::next());

    int a = 1, b = 2;
    swap(a, b);
    swap(a, a);
    larger(a, b) += 10;
    printf("%d %d\n", a, b);

    Point p = {1, 2}, q{3, 4};
    add(p, q);
    add(p, p);
    add(q, Point{5, 6});
    add(q, {1, 1});
    coordinate(q)++;
    apply(swap, q);
    printf("%d %d %d %d\n", p.x, p.y, q.x, q.y);

    // A reference keeps its element, whatever becomes of the subscript.
    int index = 1;
    Point &corner = corners[index];
    const Point &seen = corners[index];
    index++;
    corner.x = 5;
    favourite = 8;
    printf("%d %d %d %d\n", corners[1].x, seen.x, corners[index].x, corners[index].y);

    int numbers[3] = {1, 2, 3};
    for (int &number : numbers) number *= 2;
    for (auto number : numbers) printf("%d ", number);
    for (int number : {7, 8}) printf("%d ", number);
    const char *name = "first";
    redirect(name);
    const int &sum = total(numbers) + 1;
    printf("%d %s %.1f %.1f\n", sum, name, half(a), half(3));

    const int STEP = 2;
    Turn turn = Turn::Right;
    switch (int(turn) + 1) {
    case STEP: puts("right"); break;
    default: puts("left");
    }
    if (int left = X - 1) printf("%d %d\n", left, X - 1 < 0);
    bool is_odd = a & 1;
    char *none = nullptr;
    printf("%d %d %d\n", is_odd, !none, static_cast<int>(2.9) + int());

    // Each overload works in its own type.
    printf("%.9f %.9f %.9f\n", std::sqrt(2.0f), std::sqrt(2.0), std::sqrt(2));
    printf("%.9f %.9f %.2f %d\n", std::pow(1.1f, 3), std::pow(1.1f, 3.0f), std::abs(-1.5f), std::abs(-2));
}
