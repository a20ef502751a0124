//! Stand-ins for the system's GL, GLU and GLUT libraries, on fixedgl.
