/* mesh.c - reading and drawing meshes */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <GL/glut.h>
#include "mesh.h"

#define FACE(i) (mesh->triangles[(i)])

int meshVerbose = 0;
static int count;               /* lines read, for messages */

static void *grow(void *block, size_t size)
{
    if ((block = realloc(block, size)) == NULL) {
        fprintf(stderr, "meshRead(): out of memory at line %d\n", count);
        exit(1);
    }
    return block;
}

/* addTriangle: appends a triangle and works out its facet normal */
static void addTriangle(Mesh *mesh, unsigned a, unsigned b, unsigned c)
{
    MeshTriangle *t;
    float u[3], v[3], *p = &mesh->vertices[3 * a];
    int i;

    mesh->triangles = grow(mesh->triangles, ++mesh->numtriangles * sizeof(MeshTriangle));
    t = &FACE(mesh->numtriangles - 1);
    t->corner[0] = a; t->corner[1] = b; t->corner[2] = c;
    for (i = 0; i < 3; i++) {
        u[i] = mesh->vertices[3 * b + i] - p[i];
        v[i] = mesh->vertices[3 * c + i] - p[i];
    }
    for (i = 0; i < 3; i++)
        t->normal[i] = u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3];
    mesh->groups->count++;
}

Mesh *meshRead(const char *path)
{
    FILE *file = fopen(path, "r");
    char line[128], *token;
    Mesh *mesh;
    MeshGroup *group;
    float *v;
    int index, n, fan[2];

    if (!file)
        return NULL;
    mesh = (Mesh *)calloc(1, sizeof(Mesh));
    mesh->path = strdup(path);
    for (count = 1; fgets(line, sizeof(line), file); count++) {
        switch (line[0]) {
        case 'v':
            mesh->numvertices++;
            mesh->vertices = grow(mesh->vertices, 3 * sizeof(float) * (mesh->numvertices + 1));
            v = mesh->vertices + 3 * mesh->numvertices;
            sscanf(line + 1, "%f %f %f", v, v + 1, v + 2);
            break;
        case 'g':
            group = (MeshGroup *)calloc(1, sizeof(MeshGroup));
            sscanf(line, "%*s %31s %f %f %f", group->name,
                   &group->color[0], &group->color[1], &group->color[2]);
            group->color[3] = 1.0;
            group->first = mesh->numtriangles;
            group->next = mesh->groups;
            mesh->groups = group;
            break;
        case 'f':
            /* corners are v, v/t or v//n, and count backwards when negative */
            strtok(line, " \t");
            for (n = 0; (token = strtok(NULL, " \t\r\n")); n++) {
                if ((index = atoi(token)) < 0)
                    index += mesh->numvertices + 1;
                if (n >= 2)
                    addTriangle(mesh, fan[0], fan[1], index);
                fan[n > 0] = index;
            }
            break;
        default:
            if (meshVerbose && line[0] != '#' && line[0] != '\n')
                printf("%s:%d: skipped \"%.*s\"\n", path, count, (int)strcspn(line, "\r\n"), line);
        }
    }
    fclose(file);
    return mesh;
}

/* meshFit: scales a mesh to fit the unit cube, and returns the factor */
float meshFit(Mesh *mesh)
{
    float *p, *end = mesh->vertices + 3 * (mesh->numvertices + 1), most = 0;

    for (p = mesh->vertices + 3; p < end; p++)
        if (fabs(*p) > most)
            most = fabs(*p);
    while (--p >= mesh->vertices + 3)
        *p /= most;
    return 1 / most;
}

void meshDraw(const Mesh *mesh, float explode)
{
    const MeshGroup *group;
    unsigned i, j;

    for (group = mesh->groups; group; group = group->next) {
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, group->color);
        for (i = group->first; i < group->first + group->count; i++) {
            glPushMatrix();
            glTranslatef(explode * FACE(i).normal[0], explode * FACE(i).normal[1], explode * FACE(i).normal[2]);
            glBegin(GL_TRIANGLES);
            glNormal3fv(FACE(i).normal);
            for (j = 0; j < 3; j++)
                glVertex3fv(&mesh->vertices[3 * FACE(i).corner[j]]);
            glEnd();
            glPopMatrix();
        }
    }
}

void meshDelete(Mesh *mesh)
{
    while (mesh->groups) {
        MeshGroup *group = mesh->groups;
        mesh->groups = group->next;
        free(group);
    }
    if (mesh->vertices) free(mesh->vertices);
    if (mesh->triangles) free(mesh->triangles);
    free(mesh->path);
    free(mesh);
}
