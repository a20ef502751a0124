/* Globals that one statement both lends to a function and changes. */
#include <stdio.h>
#include <stdlib.h>

#define SIDE 48

static float height[SIDE][SIDE];
static int counter = 1, table[600];

static float at(float map[SIDE][SIDE], int y, int x) { return map[y][x]; }
static float named(int y, int x) { return height[y][x]; }
static int bump(int *number) { return ++*number; }
static int peek(void) { return counter; }
static int grow(void) { counter += 10; return 2; }
static int first(const int *numbers) { return numbers[0] + numbers[1]; }
static int spoil(void) { table[0]++; return table[1]; }

typedef struct { int id; } Piece;
static Piece pieces[4] = {{3}, {9}, {1}, {4}};
static int by_id(const void *a, const void *b) { return ((Piece *)a)->id - ((Piece *)b)->id; }

int main(void)
{
    Piece *chosen[4];
    int y, x;

    for (y = 1; y < SIDE; y++)
        for (x = 0; x < SIDE; x++)
            height[y][x] = at(height, y - 1, x) + named(y - 1, x) / 2 + 1;
    printf("%.1f\n", height[9][5]);

    counter = bump(&counter) * 2;
    printf("%d\n", counter);
    x = bump(&counter) + peek();
    printf("%d\n", x);
    /* C leaves these orders open; the port takes gcc's. */
    x = counter * grow();
    y = counter - grow();
    printf("%d %d\n", x, y);

    switch (first(table)) {
    case 0: table[1] = spoil() + 5; break;
    case 1: table[2] = spoil(); break;
    }
    for (x = first(table); x < 9; x++)
        table[x] = spoil();
    x = first(table) + spoil();
    printf("%d %d %d\n", x, table[0], table[8]);

    for (x = 0; x < 4; x++)
        chosen[x] = pieces + x;
    qsort(pieces + 1, 3, sizeof(Piece), by_id);
    printf("%d %d %d\n", chosen[1]->id, chosen[2]->id, chosen[3]->id);
    return 0;
}
