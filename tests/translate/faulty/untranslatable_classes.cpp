// More arguments reach a later part that has no translation.
#include <cstdio>
#include <stdexcept>
#include <string>

struct Root {
    int depth;
};

struct Branch : virtual Root {
    Branch() { depth = 1; }
};

int main(int argc, char **) {
    std::string word = "word";
    if (argc == 2) throw std::runtime_error("failed");
    if (argc == 3) printf("%d\n", Branch().depth);
    if (argc == 4) *word.begin() = 'c';
    printf("the rest still works\n");
    return word.size() != 4;
}
