// Destructors and copies run when C++ runs them.
#include <cstdio>
#include <cstring>
#include <vector>

struct Noisy {
    int id;
    Noisy(int id = 0) : id(id) { printf("+%d ", id); }
    Noisy(const Noisy &other) : id(other.id + 100) { printf("c%d ", id); }
    Noisy &operator=(const Noisy &other) {
        printf("=%d ", other.id);
        return *this;
    }
    ~Noisy() { printf("-%d ", id); }
    bool is_odd() const { return id % 2; }
};

struct Pair {
    Noisy first, second;
    Pair() : second(2) {}
};

class Row {
    int count;
    float *cells;

  public:
    explicit Row(int count) : count(count), cells(new float[count]) { memset(cells, 0, count * sizeof(float)); }
    Row(const Row &other) : count(other.count), cells(new float[other.count]) {
        for (int i = 0; i < count; i++) cells[i] = other.cells[i];
    }
    ~Row() { delete[] cells; }
    Row &operator=(const Row &other) {
        if (this != &other) {
            delete[] cells;
            cells = new float[count = other.count];
            for (int i = 0; i < count; i++) cells[i] = other[i];
        }
        return *this;
    }
    float &operator[](int index) { return cells[index]; }
    const float &operator[](int index) const { return cells[index]; }
    Row operator+(const Row &other) const {
        Row sum(*this);
        for (int i = 0; i < count; i++) sum[i] += other[i];
        return sum;
    }
};

Noisy global(90), later(91);

Noisy make(int id) {
    Noisy made(id);
    return made;
}

int peek(const Noisy &noisy) { return noisy.id; }

int early(bool leaves) {
    Noisy outer(10);
    for (int i = 0; i < 3; i++) {
        Noisy inner(20 + i);
        if (i == 0) continue;
        if (leaves) return inner.id + outer.id;
        break;
    }
    return 0;
}

int main() {
    printf("%d\n", early(true));
    printf("%d\n", early(false));
    {
        Noisy kept = make(3), copy = kept, both[2];
        const Noisy &extended = make(4);
        copy = make(5);
        make(6);
        printf("%d ", peek(7) + extended.id);
        if (make(8).is_odd() || make(9).is_odd()) printf("odd ");
    }
    puts("");
    {
        Pair pair, other = pair;
        other = pair;
    }
    puts("");
    Noisy *one = new Noisy(30), *two = new Noisy[2], *none = 0;
    delete one;
    delete[] two;
    delete none;
    {
        std::vector<Noisy> all(3);
        all[1].id = 41;
        all[2].id = 42;
        all.pop_back();
        std::vector<Noisy> copies = all;
    }
    puts("");

    Row row(2), other(3);
    row[1] = 2;
    other = row + row + row;
    row[1] = 1;
    std::vector<Row> rows(2, other);
    rows.push_back(row);
    rows.erase(rows.begin());
    rows[0][1]++;
    printf("%.1f %.1f %.1f\n", other[1], rows[0][1], rows[1][1]);
}
