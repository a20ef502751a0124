/* Sets each switch from C, and checks the grey of a lit quad's middle against the equation. */
#include "../run/check.h"
#include <GL/glut.h>
#include <fixedgl.h>

static int middle_is(double grey) {
    glRectf(-1, -1, 1, 1);
    return abs((pixel(50, 50) & 0xff) - (int)(255 * grey + 0.5)) <= 1;
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(101, 101);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("header");

    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    if (strcmp((const char *)glGetString(GL_VENDOR), "fixedgl")) {
        CHECK(glGetError() == GL_INVALID_ENUM);
        return puts("switches are refused") < 0;
    }
    CHECK(glIsEnabled(GL_PER_PIXEL_LIGHTING_FIXEDGL));

    /* From the middle the light is at a cosine of 0.8, and the halfway vector at its root of 0.9. */
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0.3f, 0, 0.4f, 1});
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){0.5f, 0.5f, 0.5f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.5f, 0.5f, 0.5f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 2);
    CHECK(middle_is(0.5 * 0.8 + 0.5 * 0.9));

    glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, GL_REFLECTION_VECTOR_FIXEDGL);
    CHECK(middle_is(0.5 * 0.8 + 0.5 * 0.64));

    /* Between the cosines 0.5 and 1, 0.8 is 0.6 of the way. */
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 60);
    glLighti(GL_LIGHT0, GL_SPOT_INNER_CUTOFF_FIXEDGL, 0);
    CHECK(middle_is(0.6 * (0.5 * 0.8 + 0.5 * 0.64)));

    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE, GL_FLOAT, (GLfloat[]){0.2f});
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DIFFUSE_MAP_FIXEDGL);
    CHECK(middle_is(0.6 * (0.2 * 0.8 + 0.5 * 0.64)));
    glTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (GLint[]){GL_SPECULAR_MAP_FIXEDGL});
    CHECK(middle_is(0.6 * (0.5 * 0.8 + 0.2 * 0.64)));

    /* Each is one number, and nothing past it is read or written. */
    GLint values[2] = {GL_HALFWAY_VECTOR_FIXEDGL, 7};
    glLightModeliv(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, values);
    glGetLightiv(GL_LIGHT0, GL_SPOT_INNER_CUTOFF_FIXEDGL, values);
    CHECK(values[0] == 0 && values[1] == 7);
    glGetIntegerv(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, values);
    CHECK(values[0] == GL_HALFWAY_VECTOR_FIXEDGL && values[1] == 7);
    CHECK(glGetError() == GL_NO_ERROR);
    return puts("switches work") < 0;
}
