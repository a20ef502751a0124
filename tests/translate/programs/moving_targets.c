/* Code that looks like a simpler idiom, but in which something moves meanwhile. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIVIDE(v, by) do { (v)->x /= (by); (v)->y /= (by); } while (0)
#define SHOUT(text, at) do { (text)[at] = 'c'; (text)[(at) + 1] = '!'; } while (0)

typedef struct { int x, y; } Point;
static int grid[2][2] = {{1, 2}, {3, 4}}, length, turn;
static bool *seen;
static char line[40];

static int parse_args(void) { return puts("parsed"); }
static const char *get_formatted(void) { return line[0] ? "," : ""; }
static int tick(Point *p) { return p->y++; }
static int next(void) { return ++turn; }
static void cut(void) { length--; }
static void show(const int *numbers) { printf("%d\n", numbers ? numbers[0] : -1); }

static void move(Point to)
{
    int *from = &grid[to.y][to.x];
    to.x++;
    grid[to.y][to.x] = *from;
    *from = 0;
}

static void pointers(void)
{
    int scores[3] = {5, 9, 2}, *best, *table = NULL, order[3] = {2, 0, 1}, i, t;
    Point start = {0, 0}, half = {2, 8}, *p = &half;

    for (i = 0; i < 3; i++) {
        if (i == 0 || scores[i] > *best)
            best = &scores[i];
        printf("%d ", *best);
    }
    move(start);
    DIVIDE(p, half.x);
    t = order[0]; order[0] = order[t]; order[t] = t;
    printf("%d %d %d %d\n", grid[0][0], grid[0][1], half.y, order[0]);
    t = order[order[0]] = 0;
    sscanf("2 7", "%d %d", &i, &order[1]);
    printf("%d %d %d\n", t, i, order[1]);
    show(table);
    table = calloc(2, sizeof(int));
    show(table);
    free(table);
}

static void strings(void)
{
    char word[16] = "ab", old[16] = "hello", fill[4] = "xyz", *end;
    const char *letters = "abcdef";
    int i;

    SHOUT(word, strlen(word));
    end = strcpy(word + strlen(word), "de");
    strcpy(old, "x");
    memset(fill, fill[1], 3);
    printf("%s %s %c %s\n", word, end, old[strlen(old) + 2], fill);
    strcpy(line, get_formatted());
    strcat(line, "a");
    strcat(line, get_formatted());
    puts(line);
    length = strlen(letters);
    for (i = 0; i < length; i++) {
        putchar(letters[i]);
        cut();
    }
    putchar('\n');
}

static void control(size_t most)
{
    int unused = parse_args(), state = 0, *alias = &state, i, count = 0;
    Point mode = {0, 1}, *m = &mode;

    for (i = 0; i < most; i++) {
        if (i == 3)
            break;
        count++;
    }
    switch (state) {
    case 0: *alias = 7;
    case 1: for (i = 0; i < 2; i++) count += 10;
    case 2: for (i = 0; i < 2; i++) count += 100;
    }
    switch (m->x) {
    case 0: if (tick(m)) m->x = 1; break;
    case 1: count = 0; break;
    }
    seen = calloc(3, sizeof *seen);
    if (next()) seen[turn] = true; else seen[turn] = false;
    printf("%d %d %d %d\n", count, mode.x, seen[0], seen[1]);
}

int main(void)
{
    pointers();
    strings();
    control((size_t) -1);
    return 0;
}
