/* mesh.h - polygon meshes read from Wavefront-style text files */
#ifndef MESH_H
#define MESH_H

#define MESH_NAME_MAX 32

typedef struct _MeshGroup {
    char name[MESH_NAME_MAX];
    float color[4];
    unsigned first, count;      /* range of triangles */
    struct _MeshGroup *next;
} MeshGroup;

typedef struct {
    unsigned corner[3];
    float normal[3];
} MeshTriangle;

typedef struct {
    char *path;
    float *vertices;            /* x, y, z; entry 0 is unused, as files count from 1 */
    unsigned numvertices;
    MeshTriangle *triangles;
    unsigned numtriangles;
    MeshGroup *groups;
} Mesh;

extern int meshVerbose;

Mesh *meshRead(const char *path);
float meshFit(Mesh *mesh);
void meshDraw(const Mesh *mesh, float explode);
void meshDelete(Mesh *mesh);

#endif /* MESH_H */
