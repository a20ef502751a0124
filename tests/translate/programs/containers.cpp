// Vectors, as `Vec` and in the checked heap, and the algorithms on them.
#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <numeric>
#include <queue>
#include <stack>
#include <utility>
#include <vector>

using std::vector;

struct Spark {
    float height;
    int life;
    Spark() : height(0), life(rand() % 4 + 1) {}
    Spark(float height, int life) : height(height), life(life) {}
    void step() {
        height += life;
        life--;
    }
};

struct Branch {
    int length;
    vector<Branch> twigs;
    int total() const {
        int sum = length;
        for (const Branch &twig : twigs) sum += twig.total();
        return sum;
    }
};

class Mesh {
    vector<double> weights;

  public:
    void add(double weight) { weights.push_back(weight); }
    const vector<double> &all() const { return weights; }
    void double_all() {
        for (double &weight : weights) weight *= 2;
    }
};

// A pointer to one of these is kept, so their vector is in the heap.
struct Star {
    vector<long> planets;
};

vector<Spark> sparks;
vector<Star> stars(2);
Star *chosen;

void print(const vector<int> &numbers) {
    for (size_t i = 0; i < numbers.size(); i++) printf("%d ", numbers[i]);
    puts("");
}

vector<int> squares(int count) {
    vector<int> result;
    result.reserve(count);
    for (int i = 0; i < count; i++) result.push_back(i * i);
    return result;
}

void drop_odd(vector<int> &numbers) {
    for (vector<int>::iterator it = numbers.begin(); it != numbers.end();) {
        if (*it % 2) it = numbers.erase(it);
        else ++it;
    }
}

bool is_higher(const Spark &one, const Spark &other) { return one.height > other.height; }

template <class Number> Number twice(Number number) { return number + number; }

template <class Item> struct Ring {
    Item items[3];
    int next = 0;
    void add(const Item &item) { items[next++ % 3] = item; }
};

int main() {
    vector<int> numbers = squares(6), copy = numbers, listed = {5, 3, 9}, sevens(2, 7);
    drop_odd(numbers);
    numbers.insert(numbers.begin() + 1, numbers.back());
    numbers.insert(numbers.end(), listed.begin(), listed.end());
    numbers.push_back(numbers.size());
    numbers[numbers.size() - 2] += numbers.front();
    numbers.erase(numbers.end() - 3);
    print(numbers);
    copy.resize(8);
    copy.erase(copy.begin(), copy.begin() + 2);
    copy.swap(sevens);
    print(copy);
    print(sevens);
    std::sort(numbers.begin(), numbers.end());
    std::reverse(numbers.begin(), numbers.end());
    print(numbers);
    auto found = std::find(numbers.begin(), numbers.end(), 4);
    if (found != numbers.end()) printf("at %ld\n", found - numbers.begin());
    numbers.erase(std::remove(numbers.begin(), numbers.end(), 16), numbers.end());
    int limit = 4, seen = 0;
    printf("%d %d %ld %d\n", std::accumulate(numbers.begin(), numbers.end(), 0), *std::max_element(numbers.begin(), numbers.end()),
           std::count_if(numbers.begin(), numbers.end(), [limit](int number) { return number > limit; }), numbers == copy);
    std::for_each(numbers.begin(), numbers.end(), [&](int number) { seen += number; });
    printf("%d %d %.1f\n", seen, std::min(seen, 3), std::max(1.5f, twice(1.0f)) + twice(2));

    sparks.resize(3);
    sparks.emplace_back(9.5f, 2);
    sparks.push_back({1, 3});
    for (int turn = 0; turn < 2; turn++) {
        for (auto &spark : sparks) spark.step();
        for (int i = sparks.size() - 1; i >= 0; i--)
            if (sparks[i].life == 0) sparks.erase(sparks.begin() + i);
    }
    std::sort(sparks.begin(), sparks.end(), is_higher);
    for (unsigned i = 0; i < sparks.size(); i++) printf("%.1f/%d ", sparks.at(i).height, sparks[i].life);

    vector<vector<float>> grid(2, vector<float>(3, 0.5f));
    grid[1][2] += grid[0][0];
    grid.push_back(grid[1]);
    std::swap(grid[0], grid[2]);
    printf("%.1f %.1f %zu\n", grid[0][2], grid[2][2], grid.size());

    Branch tree = {1, {{2, {}}, {3, {{4, {}}}}}}, other = tree;
    other.twigs[1].twigs.clear();
    Mesh mesh;
    mesh.add(1.5);
    mesh.double_all();
    printf("%d %d %.1f %d\n", tree.total(), other.total(), mesh.all()[0], mesh.all().empty());

    chosen = &stars[1];
    chosen->planets.push_back(3);
    Star twin = *chosen;
    twin.planets.insert(twin.planets.begin(), 8);
    stars[0] = twin;
    twin.planets[0] = 0;
    for (const Star &star : stars)
        for (long planet : star.planets) printf("%ld ", planet);

    std::deque<short> line = {2};
    line.push_front(1);
    std::stack<char> letters;
    std::queue<std::pair<int, float>> jobs;
    letters.push('a');
    letters.push('b');
    letters.pop();
    jobs.push(std::make_pair(1, 2.5f));
    jobs.push({3, 4});
    jobs.pop();
    std::array<int, 3> three = {4, 5};
    for (int &number : three) number++;
    Ring<float> ring;
    ring.add(2);
    printf("%d %c %d %d %zu %.1f\n", line.front(), letters.top(), jobs.front().first, three[2], three.size(), ring.items[0]);
}
