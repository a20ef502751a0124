/* Three things that safe Rust cannot do. Only a run with arguments reaches them. */
#include <setjmp.h>
#include <stdio.h>

int defined_elsewhere(int level);

static int recover(void)
{
    jmp_buf start;
    if (setjmp(start))
        return 1;
    return 0;
}

static void relax(void)
{
    __asm__ volatile("pause");
}

static int ask(int level)
{
    return defined_elsewhere(level) + 1;
}

int main(int argc, char **argv)
{
    printf("the rest still works\n");
    if (argc == 2)
        recover();
    if (argc == 3)
        relax();
    if (argc == 4)
        ask(argc);
    return 0;
}
