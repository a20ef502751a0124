/* qsort and bsearch over numbers, strings, rows, structures and pointers. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(a) (sizeof(a) / sizeof((a)[0]))

struct planet { char name[12]; float radius; };
static int direction = 1;

static int by_value(const void *a, const void *b) { return direction * (*(int *)a - *(int *)b); }
static int by_text(const void *a, const void *b) { return strcmp(*(char *const *)a, *(char *const *)b); }
static int by_second(const void *a, const void *b) { return ((const int *)a)[1] - ((const int *)b)[1]; }
static int by_name(const struct planet *a, const struct planet *b) { return strcmp(a->name, b->name); }
static int has_name(const void *key, const void *p) { return strcmp(key, ((const struct planet *)p)->name); }

static int by_radius(const void *a, const void *b)
{
    const struct planet *p = *(struct planet **)a, *q = *(struct planet **)b;
    return p->radius < q->radius ? -1 : p->radius > q->radius;
}

int main(void)
{
    int numbers[] = {31, -4, 15, 9, 26, -5, 3}, rows[3][2] = {{1, 9}, {2, 4}, {3, 6}}, key, *hit;
    char *words[] = {"pear", "Fig", "apple", "figs", ""};
    struct planet planets[] = {{"Venus", 6.05f}, {"Mars", 3.39f}, {"Earth", 6.37f}}, *order[3], *found;
    size_t i;

    qsort(numbers, COUNT(numbers), sizeof(int), by_value);
    for (key = 8; key < 11; key++) {
        hit = bsearch(&key, numbers, COUNT(numbers), sizeof key, by_value);
        printf("%d at %d\n", key, hit ? (int)(hit - numbers) : -1);
    }
    direction = -1;
    qsort(numbers + 2, 4, sizeof *numbers, by_value);
    for (i = 0; i < COUNT(numbers); i++)
        printf("%d ", numbers[i]);
    qsort(words, COUNT(words), sizeof(char *), by_text);
    for (i = 0; i < COUNT(words); i++)
        printf("[%s]", words[i]);
    qsort(rows, 3, sizeof rows[0], by_second);
    printf(" %d%d%d\n", rows[0][0], rows[1][0], rows[2][0]);

    qsort(planets, 3, sizeof(struct planet), (int (*)(const void *, const void *))by_name);
    for (i = 0; i < 3; i++)
        order[i] = &planets[i];
    qsort(order, 3, sizeof order[0], by_radius);
    found = bsearch("Mars", planets, 3, sizeof planets[0], has_name);
    found->radius = 0;
    for (i = 0; i < 3; i++)
        printf("%s %s %.2f\n", planets[i].name, order[i]->name, order[i]->radius);
    return 0;
}
