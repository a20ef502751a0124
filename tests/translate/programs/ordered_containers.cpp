// Lists, maps and sets, whose items and iterators outlast changes to the rest.
#include <cstdio>
#include <list>
#include <map>
#include <set>
#include <string>
#include <vector>

using namespace std;

struct Spark {
    int life;
    explicit Spark(int life) : life(life) {}
};

map<string, unsigned> textures;
map<int, bool> pressed;

void print(const list<Spark> &sparks) {
    for (const Spark &spark : sparks) printf("%d ", spark.life);
    printf("(%zu)\n", sparks.size());
}

void lists() {
    list<Spark> sparks;
    for (int life = 1; life < 7; life++) sparks.push_back(Spark(life % 4));
    Spark *last = &sparks.back();
    sparks.push_front(Spark(9));
    for (list<Spark>::iterator it = sparks.begin(); it != sparks.end();) {
        if (it->life < 2) sparks.erase(it++);
        else (it++)->life--;
    }
    last->life = 40;
    print(sparks);

    list<Spark> copy = sparks;
    copy.pop_front();
    copy.emplace_back(5);
    copy.insert(--copy.end(), Spark(6));
    copy.remove_if([](const Spark &spark) { return spark.life == 2; });
    print(copy);
    print(sparks);
}

void maps() {
    textures["wood"] = 3;
    unsigned &wood = textures["wood"];
    textures["brick"] = 7;
    textures.insert(make_pair(string("ash"), 1u));
    bool is_new = textures.insert(pair<string, unsigned>("brick", 8)).second;
    wood += textures["missing"] + 10;
    for (map<string, unsigned>::const_iterator it = textures.begin(); it != textures.end(); ++it)
        printf("%s=%u ", it->first.c_str(), it->second);
    size_t erased = textures.erase("ash");
    printf("%d %zu %zu %d\n", is_new, erased, textures.count("ash"), textures.find("oak") == textures.end());

    pressed['w'] = true;
    pressed['a'] = !pressed['a'];
    for (auto &key : pressed) printf("%c%d ", key.first, key.second);

    map<pair<int, int>, vector<int> > edges;
    edges[make_pair(2, 1)].push_back(4);
    edges[make_pair(1, 5)].push_back(6);
    edges[make_pair(2, 1)].push_back(8);
    printf("%d %zu\n", edges.begin()->second[0], edges.at(make_pair(2, 1)).size());

    set<int> seen;
    for (int i = 0; i < 9; i++) seen.insert(i * 5 % 6);
    seen.erase(seen.find(3));
    for (int number : seen) printf("%d ", number);
    printf("%d\n", seen.empty());
}

int main() {
    lists();
    maps();
    vector<int> numbers = {1, 2, 3};
    for (vector<int>::reverse_iterator it = numbers.rbegin(); it != numbers.rend(); it++) printf("%d ", *it);
    printf("\n");
}
