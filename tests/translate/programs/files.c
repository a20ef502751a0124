/* Text and binary files, written and read back in the current folder. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct entry { char name[6]; int id; short level; double weight; };

static void text(const char *name)
{
    char line[12], word[16];
    float x;
    int i, c;
    FILE *f = fopen(name, "w");

    for (i = 0; i < 3; i++)
        fprintf(f, "row%d %.2f\n", i, i * 1.5);
    fclose(f);
    f = fopen(name, "a");
    fputs("# a line longer than the buffer", f);
    fputc('!', f);
    fclose(f);

    f = fopen(name, "r");
    while (fgets(line, sizeof line, f))
        printf("[%s]", line);
    printf(" %d %d\n", feof(f) != 0, ferror(f));
    rewind(f);
    while ((c = getc(f)) != EOF && c != '#') {
        ungetc(c, f);
        if (fscanf(f, "%15s %f\n", word, &x) == 2)
            printf("%s=%g at %ld\n", word, x, ftell(f));
    }
    fclose(f);
}

static void binary(const char *name)
{
    struct entry out[3], in;
    unsigned char *all;
    unsigned magic = 0x31425446;
    long size;
    int i;
    FILE *f;

    memset(out, 0, sizeof out);
    for (i = 0; i < 3; i++) {
        sprintf(out[i].name, "e%d", i);
        out[i].id = 1000 * i, out[i].level = -i, out[i].weight = i / 4.0;
    }
    if (!(f = fopen(name, "w+b")))
        exit(1);
    fwrite(&magic, sizeof magic, 1, f);
    printf("%d written\n", (int)fwrite(out, sizeof out[0], 3, f));
    fseek(f, -2 * (long)sizeof in, SEEK_END);
    while (fread(&in, sizeof in, 1, f) == 1)
        printf("%s %d %d %g\n", in.name, in.id, in.level, in.weight);
    size = ftell(f);
    all = malloc(size + 10);
    fseek(f, 0, SEEK_SET);
    printf("%ld of %ld\n", (long)fread(all, 1, size + 10, f), size);
    printf("%.4s %d\n", (char *)all, all[36] | all[37] << 8);
    free(all);
    fclose(f);
}

int main(void)
{
    text("notes.txt");
    binary("entries.bin");
    printf("%d\n", remove("notes.txt") + remove("entries.bin"));
    if (fopen("notes.txt", "r") == NULL) {
        printf("%d %s\n", errno == ENOENT, strerror(errno));
        perror("notes.txt");
    }
    return 0;
}
