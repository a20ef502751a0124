/* Enumerations are integers: they count, index, combine and overflow their lists. */
#include <stdio.h>

typedef enum { NORTH, EAST, SOUTH, WEST, DIRECTIONS } Direction;
enum style { PLAIN = 0, BOLD = 1 << 0, SLANTED = 1 << 1, BOXED = 1 << 2, LOUD = BOLD | BOXED };
enum level { BELOW = -2, NEARLY, GROUND, FLOOR = 0, ROOF = 'r' };
typedef enum { no, yes } Answer;

static const char *const names[DIRECTIONS] = {"north", "east", "south", "west"};
static Direction facing;

static Direction turned(Direction d, int quarters) { return (d + quarters) % DIRECTIONS; }
static Answer is_vertical(Direction d) { return d == NORTH || d == SOUTH; }

static int step_x(Direction d)
{
    switch (d) {
    case EAST: return 1;
    case WEST: return -1;
    default: return 0;
    }
}

int main(void)
{
    enum style style = BOLD;
    enum level level = BELOW;
    enum { LOCAL = 3 } local = LOCAL;
    Answer answer = 5;
    Direction d;

    for (d = NORTH; d < DIRECTIONS; d++)
        printf("%s %s %d %d\n", names[d], names[turned(d, 3)], step_x(d), is_vertical(d));
    if (!facing)
        facing = (Direction)(facing + 2);
    style |= SLANTED | BOXED;
    style &= ~BOLD;
    printf("%d %d %d %d\n", facing, style, (style & LOUD) == LOUD, style ? yes : no);
    while (level < GROUND)
        printf("%d ", level++);
    printf("%d %c %g\n", level == FLOOR, ROOF, local / 2.0);
    printf("%d %d %zu\n", answer, answer == yes, sizeof(Direction));
    return WEST;
}
