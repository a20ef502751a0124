
// ---- The vertex stage's inputs.
//
// With SHADED, the CPU has already transformed, lit and clipped the vertices, and the inputs hold
// its results. `fogCoordinate` then also has the eye's distance, the side and the normal's length.

#define FOR_EACH_INPUT(each) \
    each(0, position) each(1, normal) each(2, color) each(3, coordinates0) \
    each(4, secondaryColor) each(5, fogCoordinate) each(6, shadedLinePlace) \
    each(7, coordinates1) each(8, coordinates2) each(9, coordinates3) each(10, coordinates4) \
    each(11, coordinates5) each(12, coordinates6) each(13, coordinates7)

// Texels of the tables: the draw's first object, how far each unit of a vertex's normal.w moves on
// from that, the first vertex of the lines, and the first line.
layout(location = 15) in vec4 places;

#if LINES == NONE

#define DECLARE_INPUT(slot, name) layout(location = slot) in vec4 name;
FOR_EACH_INPUT(DECLARE_INPUT)
layout(location = 14) in vec4 shadedEye;

#else

// A corner of a line needs several vertices, so they are fetched. What they lack is current.
#define DECLARE_INPUT(slot, name) layout(location = slot) in vec4 name##Current; vec4 name;
FOR_EACH_INPUT(DECLARE_INPUT)
const vec4 shadedEye = vec4(0.0);
uniform samplerBuffer lineTable;

#define FETCH_INPUT(slot, name) \
    name = INPUT_TEXELS[slot] < 0 ? name##Current : texelFetch(lineTable, at + INPUT_TEXELS[slot]);

void fetchVertex(float index) {
    int at = int(places.z) + VERTEX_TEXELS * int(index);
    FOR_EACH_INPUT(FETCH_INPUT)
}

#endif

#if OBJECT_TABLE
// Fetches the vertex's object, and says where that is.
int findObject() {
    int at = int(places.x + places.y * normal.w) + OBJECT_TEXELS * gl_InstanceID;
    fetchObject(at);
    return at;
}
#endif
