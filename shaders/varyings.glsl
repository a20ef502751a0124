
// ---- What the vertex stage hands to the fragment stage.

#ifdef VERTEX_STAGE
#define VARYING out
// Drawing in several passes needs the same depths from every variant of this shader.
invariant gl_Position;
#else
#define VARYING in
#endif

// Along dashes, colours and fog are spread evenly over the window, as OpenGL allows and Mesa does.
#if LINE_STIPPLE && !LACKS_NOPERSPECTIVE
#define SPREAD noperspective
#else
#define SPREAD smooth
#endif

#if FLAT_SHADING
#define SHADING flat
#else
#define SHADING SPREAD
#endif

SHADING VARYING vec4 frontColor;
#if COLOR_SUM
SHADING VARYING vec3 frontSecondary;
#endif

#if TWO_SIDED && !PER_PIXEL
SHADING VARYING vec4 backColor;
#if COLOR_SUM
SHADING VARYING vec3 backSecondary;
#endif
#endif

#if PER_PIXEL
VARYING vec3 eyePosition;
SHADING VARYING vec4 eyeNormal; // w: its length, which interpolating the direction would shorten
flat VARYING ivec2 objectAndSide;
#endif

#if TEXTURE_UNITS > 0
VARYING vec4 textureCoordinates[TEXTURE_UNITS];
#endif

#if FOG != NONE
SPREAD VARYING vec2 fogDistanceAndShare;
#endif

#if CLIP_PLANES > 0 && LACKS_CLIP_DISTANCES
VARYING vec3 clipDistances[(CLIP_PLANES + 2) / 3];
#endif

#if POINTS == SMOOTH_POINTS
flat VARYING float pointRadius;
#endif

#if RECTANGLE != NONE
VARYING vec2 rectanglePlace; // in pixels of the image
flat VARYING float rectangleFactor;
#endif

#if SMOOTH_LINES
// Pixels from the line's middle, across and along; then how far coverage reaches each way.
VARYING vec4 linePlace;
#endif

#if LINE_STIPPLE
flat VARYING vec4 lineStartAndStep; // in the window; a step is one pixel along the major axis
flat VARYING ivec3 lineStipple;     // the pattern, its repeat, and the pixels since it last started
#endif
