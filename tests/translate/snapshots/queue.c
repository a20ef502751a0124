/* Pointers that must be shared, a fall-through and a goto. */
#include <stdio.h>
#include <stdlib.h>

struct job {
    int cost;
    struct job *next;
};

static struct job *first, *last;

static void enqueue(int cost)
{
    struct job *job = malloc(sizeof *job);

    job->cost = cost;
    job->next = NULL;
    if (last)
        last->next = job;
    else
        first = job;
    last = job;
}

int main(void)
{
    struct job *job;
    int budget = 20;

    enqueue(1);
    enqueue(2);
    enqueue(30);
    for (job = first; job != NULL; job = job->next) {
        switch (job->cost) {
        case 1:
            printf("very ");
            /* falls through */
        case 2:
            printf("cheap\n");
            break;
        default:
            if (job->cost > budget)
                goto done;
        }
        budget -= job->cost;
    }
    printf("all paid\n");
done:
    printf("%d left\n", budget);
    return 0;
}
