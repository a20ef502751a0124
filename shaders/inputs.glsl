
// ---- The vertex stage's inputs.
//
// With SHADED, the CPU has already transformed, lit and clipped the vertices, and the inputs hold
// its results. `fogCoordinate` then also has the eye's distance, the side and the normal's length.
//
// On Mesa, Firefox refuses a stage with more than 16 inputs. It counts those that are only declared,
// and `gl_VertexID` and `gl_InstanceID` too.

// Those that have a current value.
#define FOR_EACH_INPUT(each) \
    each(1, normal, normalCurrent) each(2, color, colorCurrent) \
    each(3, coordinates0, coordinates0Current) each(4, secondaryColor, secondaryColorCurrent) \
    each(5, fogCoordinate, fogCoordinateCurrent) \
    each(7, coordinates1, coordinates1Current) each(8, coordinates2, coordinates2Current) \
    each(9, coordinates3, coordinates3Current) each(10, coordinates4, coordinates4Current) \
    each(11, coordinates5, coordinates5Current) each(12, coordinates6, coordinates6Current) \
    each(13, coordinates7, coordinates7Current)

// Texels of the tables: the draw's first object, how far each unit of a vertex's normal.w moves on
// from that, the first vertex of the lines, and the first line. With STRIDED the last is how far on
// each instance's vertices are.
layout(location = 15) in vec4 places;

#if LINES == NONE

#define DECLARE_INPUT(slot, name, current) layout(location = slot) in vec4 name;
layout(location = 0) in vec4 position;
FOR_EACH_INPUT(DECLARE_INPUT)
layout(location = 6) in vec4 shadedLinePlace;
#if INSTANCES
const vec4 shadedEye = vec4(0.0);
#else
layout(location = 14) in vec4 shadedEye;
#endif

#else

// A corner of a line needs several vertices, so they are fetched. What they lack is current.
#define DECLARE_INPUT(slot, name, current) layout(location = slot) in vec4 current; vec4 name;
vec4 position;
FOR_EACH_INPUT(DECLARE_INPUT)
const vec4 shadedLinePlace = vec4(0.0);
const vec4 shadedEye = vec4(0.0);
uniform Table lineTable;

#define FETCH_INPUT(slot, name, current) \
    name = INPUT_TEXELS[slot] < 0 ? current : FETCH(lineTable, at + INPUT_TEXELS[slot]);

void fetchVertex(float index) {
    int at = int(places.z) + VERTEX_TEXELS * int(index);
    FETCH_INPUT(0, position, vec4(0.0))
    FOR_EACH_INPUT(FETCH_INPUT)
#if STRIDED
    // The program's own array, in which a position may lie across two texels.
    int number = POSITION_STEP * int(index), skipped = number % 4;
    at = int(places.z) + int(places.w) * gl_InstanceID + number / 4;
    vec4 low = FETCH(lineTable, at);
    vec4 high = FETCH(lineTable, at + (skipped + POSITION_SIZE - 1) / 4);
    vec4 given = skipped == 0 ? low
               : skipped == 1 ? vec4(low.yzw, high.x)
               : skipped == 2 ? vec4(low.zw, high.xy)
               : vec4(low.w, high.xyz);
    position = vec4(given.xy, POSITION_SIZE > 2 ? given.z : 0.0, POSITION_SIZE > 3 ? given.w : 1.0);
#endif
}

// Its ends; a triangle's third corner, or the count of stipple; and the provoking vertex.
vec4 fetchLine(int index) {
#if STRIDED
    int first = VERTICES_TO_NEXT_LINE * index;
    return vec4(first, first + 1, 0, first + 1);
#else
    return FETCH(lineTable, int(places.w) + index);
#endif
}

#endif

#if OBJECT_TABLE
// Fetches the vertex's object, and says where that is.
int findObject() {
#if INSTANCES
    int at = int(places.x + places.y * normal.w) + OBJECT_TEXELS * gl_InstanceID;
#else
    int at = int(places.x + places.y * normal.w);
#endif
    fetchObject(at);
    return at;
}
#endif
