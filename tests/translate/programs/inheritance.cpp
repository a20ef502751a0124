// Bases and virtual methods.
#include <iostream>
#include <string>
#include <vector>

using namespace std;

class Shape {
  protected:
    string name;
    float scale;

  public:
    Shape(const string &name) : name(name), scale(1) { cout << "making " << kind() << endl; }
    virtual ~Shape() {}
    virtual float area() const = 0;
    virtual const char *kind() const { return "a shape"; }
    virtual void grow(float by = 2) { scale *= by; }
    void describe() const { cout << name << " is " << kind() << " of " << area() << '\n'; }
};

class Circle : public Shape {
    float radius;

  public:
    Circle(float radius) : Shape("circle"), radius(radius) {}
    float area() const override { return 3 * radius * radius * scale; }
};

class Rectangle : public Shape {
  public:
    float width, height;
    Rectangle(float width, float height) : Shape("rectangle"), width(width), height(height) {}
    ~Rectangle() { cout << "no more " << name << endl; }
    float area() const { return width * height * scale; }
    const char *kind() const { return "a polygon"; }
};

struct Counted {
    int uses = 0;
    virtual int use() { return ++uses; }
};

class Square : public Rectangle, public Counted {
  public:
    Square(float side) : Rectangle(side, side) { name = "square"; }
    void grow(float by) {
        Rectangle::grow(by * by);
        use();
    }
    int use() { return uses += int(width); }
};

struct Point {
    int x, y;
    int sum() const { return x + y; }
};

struct Dot : Point {
    int size;
    Dot(int size) : size(size) { x = y = 2 * size; }
};

void nudge(Point &point) { point.x++; }

int main() {
    vector<Shape *> shapes;
    shapes.push_back(new Circle(2));
    shapes.push_back(new Rectangle(2, 3));
    shapes.push_back(new Square(4));
    for (Shape *shape : shapes) {
        shape->grow();
        shape->describe();
        if (Rectangle *rectangle = dynamic_cast<Rectangle *>(shape)) cout << rectangle->width << endl;
    }
    Counted *counted = static_cast<Square *>(shapes[2]), plain;
    cout << counted->use() << ' ' << plain.use() << endl;
    Counted sliced = *counted;
    cout << (&sliced)->use() << endl;
    for (size_t i = 0; i < shapes.size(); ++i) delete shapes[i];

    Circle circle(1);
    const Shape &shape = circle;
    circle.grow(3);
    cout << shape.area() << endl;

    Dot dot(3);
    nudge(dot);
    Point point = dot;
    cout << dot.sum() << ' ' << point.x << endl;
}
