/* Bit-fields wrap at their width, and are promoted to int. */
#include <stdio.h>

struct tile {
    unsigned solid : 1;
    unsigned kind : 3;
    int slope : 4;
    unsigned : 2;
    unsigned light : 6;
    unsigned : 0;
    signed flag : 1;
    short height;
};

union pixel {
    struct { unsigned short blue : 5, green : 6, red : 5; } part;
    unsigned short packed;
};

static struct tile map[2] = {{1, 5, -3, 40}};

static void show(const struct tile *t)
{
    printf("%d %d %d %d %d %d\n", t->solid, t->kind, t->slope, t->light, t->flag, t->height);
}

int main(void)
{
    struct tile t = map[0];
    union pixel p;
    int i, n = 13;

    show(&t);
    for (i = 0; i < 4; i++) {
        t.kind++;
        t.slope -= 3;
        t.light += 10;
        t.solid = !t.solid;
        t.flag = i;
        show(&t);
    }
    printf("%d\n", t.kind = n);
    printf("%d %d %d\n", t.kind - 6 < 0, ~t.kind, t.slope = n);
    map[1].light--;
    map[1].kind |= n;
    show(&map[1]);
    p.packed = 0;
    p.part.red = 31;
    p.part.green = n;
    printf("%04x\n", p.packed);
    p.packed = 0x1234;
    printf("%d %d %d\n", p.part.red, p.part.green, p.part.blue);
    printf("%zu %zu\n", sizeof(struct tile), sizeof p);
    return 0;
}
