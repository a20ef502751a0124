/* malloc and its kin: a list, a ring, a tree and a growing array. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct cell { int value; struct cell *next; } Cell;
struct ring { struct ring *before, *after; char name; };
struct tree { char *word; int count; struct tree *child[2]; };

static void insert(Cell **link, int value)
{
    Cell *cell = malloc(sizeof *cell);
    while (*link && (*link)->value < value)
        link = &(*link)->next;
    cell->value = value;
    cell->next = *link;
    *link = cell;
}

static Cell *reversed(Cell *list)
{
    Cell *done = NULL, *rest;
    for (; list; list = rest)
        rest = list->next, list->next = done, done = list;
    return done;
}

static struct tree *tally(struct tree *t, const char *word)
{
    int order;
    if (t == 0) {
        t = (struct tree *)calloc(1, sizeof(struct tree));
        t->word = strcpy(malloc(strlen(word) + 1), word);
    }
    if ((order = strcmp(word, t->word)) == 0)
        t->count++;
    else
        t->child[order > 0] = tally(t->child[order > 0], word);
    return t;
}

static void fell(struct tree *t, int depth)
{
    if (!t) return;
    fell(t->child[0], depth + 1);
    printf("%*s%s %d\n", depth, "", t->word, t->count);
    fell(t->child[1], depth + 1);
    free(t->word);
    free(t);
}

static void *must_have(size_t bytes)
{
    void *memory = malloc(bytes);
    if (memory == NULL) exit(2);
    return memory;
}

int main(void)
{
    static const char *words[] = {"quad", "fan", "strip", "fan", "loop", "quad", "fan"};
    Cell *list = NULL, *dead;
    struct ring head, *r;
    struct tree *root = NULL;
    long *squares = NULL;
    int i, room = 0;

    for (i = 1; i < 8; i++)
        insert(&list, i * 5 % 7);
    for (list = reversed(list); (dead = list) != NULL; free(dead)) {
        printf("%d ", list->value);
        list = list->next;
    }

    /* The ring's head is on the stack, and the rest on the heap. */
    head.before = head.after = &head;
    for (i = 0; i < 5; i++) {
        r = must_have(sizeof(struct ring));
        r->name = 'A' + i;
        r->before = head.before;
        r->after = &head;
        head.before->after = r;
        head.before = r;
    }
    while ((r = head.before) != &head) {
        putchar(r->name);
        r->before->after = r->after;
        r->after->before = r->before;
        free(r);
    }
    putchar('\n');

    for (i = 0; i < 7; i++)
        root = tally(root, words[i]);
    fell(root, 0);
    for (i = 0; i < 20; i++) {
        if (i == room)
            squares = realloc(squares, (room = room * 2 + 1) * sizeof(long));
        squares[i] = i * i;
    }
    printf("%ld %ld %d\n", squares[2], squares[19], room);
    free(squares);
    free(NULL);
    return 0;
}
