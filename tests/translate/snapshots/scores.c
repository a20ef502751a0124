/* Text, an enumeration, a static local, and memory with one owner. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum medal { GOLD, SILVER, BRONZE, MEDALS };

static const char *medalNames[MEDALS] = {"gold", "silver", "bronze"};

static void announce(const char *medal, int score)
{
    static int place = 0;
    char line[64];

    place++;
    sprintf(line, "%d. %-6s %4d", place, medal, score);
    if (strcmp(medal, "gold") == 0)
        strcat(line, " *");
    puts(line);
}

int main(int argc, char **argv)
{
    int rounds = argc > 1 ? atoi(argv[1]) : 5;
    int *scores;
    int i;

    if (rounds < MEDALS) {
        fprintf(stderr, "at least %d rounds, please\n", MEDALS);
        return 1;
    }
    scores = malloc(rounds * sizeof(int));
    for (i = 0; i < rounds; i++)
        scores[i] = 10 * i * i;

    // The last rounds were the best.
    for (i = GOLD; i < MEDALS; i++)
        announce(medalNames[i], scores[rounds - 1 - i]);
    free(scores);
    return 0;
}
