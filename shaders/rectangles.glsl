
// ---- Pixel rectangles and bitmaps (sections 3.6.4 and 3.7): each fragment fetches its pixel.

#if RECTANGLE != NONE

#if RECTANGLE == SUMS
uniform usampler2D rectangleImage;
#define AS_FLOATS(texel) uintBitsToFloat(texel)
#else
uniform sampler2D rectangleImage;
#define AS_FLOATS(texel) texel
#endif

// Gives the fragment's primary colour, given the raster colour.
vec4 applyRectangle(vec4 color) {
    ivec2 place = clamp(ivec2(rectanglePlace), ivec2(0), textureSize(rectangleImage, 0) - 1);
    vec4 pixel = AS_FLOATS(texelFetch(rectangleImage, place, 0));
#if RECTANGLE == BITS
    if ((int(pixel.r * 255.0 + 0.5) & int(rectangleFactor)) == 0) discard;
#elif RECTANGLE == COLORS || RECTANGLE == SUMS
    color = pixel * rectangleFactor;
#else
    gl_FragDepth = pixel.r;
#endif
    return color;
}

#endif
