
// ---- Textures, and how they combine with the fragment (section 3.8).

#if TEXTURE_UNITS > 0
// A unit's coordinates for this fragment, before the division by q.
vec4 fragmentCoordinates(int unit) {
#if POINTS == SPRITE_POINTS
    if ((SPRITE_UNITS >> unit & 1) != 0) return vec4(gl_PointCoord, 0.0, 1.0);
#endif
    return textureCoordinates[unit];
}
#endif

#if PER_PIXEL
// Lets units in GL_DIFFUSE_MAP_FIXEDGL and GL_SPECULAR_MAP_FIXEDGL mode replace material colours.
void applyLightingMaps(inout Material material) {
}
#endif

vec4 applyTextures(vec4 primary) {
    return primary;
}
