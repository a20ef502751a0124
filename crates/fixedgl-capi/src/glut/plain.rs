//! The functions that take only numbers.

use fixedgl_glut::glut;

// C++ programs escape from the main loop by throwing, so these two let an exception through.
#[unsafe(no_mangle)]
extern "C-unwind" fn glutMainLoop() {
    glut::glutMainLoop();
}

#[unsafe(no_mangle)]
extern "C-unwind" fn glutMainLoopEvent() {
    glut::glutMainLoopEvent();
}

forward! {
    glutInitWindowPosition(x: i32, y: i32);
    glutInitWindowSize(width: i32, height: i32);
    glutInitDisplayMode(mode: u32);
    glutInitContextVersion(major: i32, minor: i32);
    glutInitContextFlags(flags: i32);
    glutInitContextProfile(profile: i32);
    glutSetOption(option: u32, value: i32);
    glutLeaveMainLoop();
    glutExit();

    glutCreateSubWindow(parent: i32, x: i32, y: i32, width: i32, height: i32) -> i32;
    glutDestroyWindow(window: i32);
    glutSetWindow(window: i32);
    glutGetWindow() -> i32;
    glutReshapeWindow(width: i32, height: i32);
    glutPositionWindow(x: i32, y: i32);
    glutShowWindow();
    glutHideWindow();
    glutIconifyWindow();
    glutPushWindow();
    glutPopWindow();
    glutFullScreen();
    glutFullScreenToggle();
    glutLeaveFullScreen();
    glutPostRedisplay();
    glutPostWindowRedisplay(window: i32);
    glutSwapBuffers();
    glutWarpPointer(x: i32, y: i32);
    glutSetCursor(cursor: i32);
    glutIgnoreKeyRepeat(ignore: i32);
    glutSetKeyRepeat(mode: i32);
    glutEnterGameMode() -> i32;
    glutLeaveGameMode();

    glutDestroyMenu(menu: i32);
    glutGetMenu() -> i32;
    glutSetMenu(menu: i32);
    glutRemoveMenuItem(item: i32);
    glutAttachMenu(button: i32);
    glutDetachMenu(button: i32);

    glutGet(query: u32) -> i32;
    glutDeviceGet(query: u32) -> i32;
    glutGameModeGet(query: u32) -> i32;
    glutLayerGet(query: u32) -> i32;
    glutVideoResizeGet(query: u32) -> i32;
    glutGetModifiers() -> i32;
    glutReportErrors();

    glutEstablishOverlay();
    glutRemoveOverlay();
    glutUseLayer(layer: u32);
    glutPostOverlayRedisplay();
    glutPostWindowOverlayRedisplay(window: i32);
    glutShowOverlay();
    glutHideOverlay();
    glutSetColor(cell: i32, red: f32, green: f32, blue: f32);
    glutGetColor(cell: i32, component: i32) -> f32;
    glutCopyColormap(window: i32);
    glutSetupVideoResizing();
    glutStopVideoResizing();
    glutVideoResize(x: i32, y: i32, width: i32, height: i32);
    glutVideoPan(x: i32, y: i32, width: i32, height: i32);
    glutForceJoystickFunc();
}

macro_rules! shapes {
    ($($solid:ident $wire:ident $parameters:tt;)*) => {
        forward! { $($solid $parameters; $wire $parameters;)* }
    };
}

shapes! {
    glutSolidCube glutWireCube(size: f64);
    glutSolidTetrahedron glutWireTetrahedron();
    glutSolidOctahedron glutWireOctahedron();
    glutSolidDodecahedron glutWireDodecahedron();
    glutSolidIcosahedron glutWireIcosahedron();
    glutSolidRhombicDodecahedron glutWireRhombicDodecahedron();
    glutSolidSphere glutWireSphere(radius: f64, slices: i32, stacks: i32);
    glutSolidCone glutWireCone(base: f64, height: f64, slices: i32, stacks: i32);
    glutSolidCylinder glutWireCylinder(radius: f64, height: f64, slices: i32, stacks: i32);
    glutSolidTorus glutWireTorus(inner_radius: f64, outer_radius: f64, sides: i32, rings: i32);
    glutSolidTeapot glutWireTeapot(size: f64);
    glutSolidTeacup glutWireTeacup(size: f64);
    glutSolidTeaspoon glutWireTeaspoon(size: f64);
}
