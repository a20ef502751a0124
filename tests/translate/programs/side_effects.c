/* Assignments, increments and calls inside larger expressions. */
#include <stdio.h>

static int calls, cursor, stack[8], top;

static int note(int value)
{
    printf("<%d>", value);
    calls++;
    return value;
}

static int next(void) { return cursor++; }
static void push(int v) { stack[top++] = v; }
static int pop(void) { return top > 0 ? stack[--top] : -1; }
static int *slot(int i) { return &stack[note(i)]; }

int main(void)
{
    int a[6] = {5, 4, 3, 2, 1, 0}, i = 0, j = 5, x, y, z;
    unsigned char byte;
    float f;

    x = a[i++];
    x += a[++i] * a[j--];
    a[i++] = a[--j] + 10;
    printf("%d %d %d %d\n", x, i, j, a[2]);

    /* The value of an assignment is what was stored. */
    x = byte = y = 300;
    f = z = 2.75;
    printf("%d %d %d %g\n", x, byte, y, f);
    x += y -= z *= 4;
    printf("%d %d %d\n", x, y, z);

    /* The place of a compound assignment is worked out once. */
    a[next()] += 100;
    a[next()]++;
    *slot(3) += 7;
    (*slot(3))--;
    printf("%d %d %d %d\n", a[0], a[1], cursor, stack[3]);

    x = note(0) && note(1);
    y = note(2) || note(3);
    z = (note(0) || note(4)) && (i = note(0));
    printf(" %d %d %d %d\n", x, y, z, i);
    x ? note(5) : note(6);
    y && note(7);
    (void)(y || note(8));
    x = (note(9), j++, j * 2);
    y = j-- > 3 ? j++ : --j;
    z = sizeof(note(10) + i++);
    printf(" %d %d %d %d %d\n", x, y, z, i, j);

    for (i = 1; i < 5; i++)
        push(i * i);
    push(pop() + 1);
    while ((x = pop()) != -1)
        printf("%d ", x);
    if (i-- == 5 && i-- == 4 && !i--)
        puts("never");
    else if ((y = i * 2) > 3)
        printf("%d %d\n", i, y);
    while (i--)
        ;
    printf("%d %d\n", i, calls);
    return calls++;
}
