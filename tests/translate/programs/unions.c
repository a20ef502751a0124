/* Unions as variants, and as two views of the same bytes. */
#include <stdio.h>

typedef struct {
    enum { WHOLE, REAL, TEXT, PAIR } kind;
    union { int whole; double real; const char *text; struct { short a, b; } pair; } as;
} Value;

union bits { float f; unsigned u; unsigned char byte[4]; };
typedef union { struct { float x, y, z; } named; float v[3]; } Vector;

static void show(const Value *value)
{
    switch (value->kind) {
    case WHOLE: printf("%d\n", value->as.whole); break;
    case REAL: printf("%g\n", value->as.real); break;
    case TEXT: printf("%s\n", value->as.text); break;
    case PAIR: printf("%d,%d\n", value->as.pair.a, value->as.pair.b); break;
    }
}

static float swapped(float f)
{
    union bits in, out;
    int i;
    in.f = f;
    for (i = 0; i < 4; i++)
        out.byte[i] = in.byte[3 - i];
    return out.f;
}

int main(void)
{
    Value values[4] = {{WHOLE, {7}}, {REAL, {.real = 2.5}}};
    union bits b = {1.5f}, copy;
    Vector v = {{1, 2, 3}};
    int i;

    values[2].kind = TEXT;
    values[2].as.text = "words";
    values[3] = values[0];
    values[3].kind = PAIR;
    values[3].as.pair.b = -2;
    for (i = 0; i < 4; i++)
        show(values + i);
    printf("%08x %d\n", b.u, b.byte[3]);
    copy = b;
    b.u ^= 0x80000000u;
    b.byte[2]++;
    printf("%g %g %g\n", b.f, copy.f, swapped(swapped(3.25f)));
    for (i = 0; i < 3; i++)
        v.v[i] *= 10;
    v.named.y += v.named.z;
    printf("%g %g %zu %zu\n", v.named.x, v.v[1], sizeof(Value), sizeof(Vector));
    return 0;
}
