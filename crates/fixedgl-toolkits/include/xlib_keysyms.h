/* The symbols of a US keyboard. */

const KeySym NoSymbol = 0, XK_space = 0x20, XK_exclam, XK_quotedbl, XK_numbersign, XK_dollar, XK_percent,
    XK_ampersand, XK_apostrophe, XK_quoteright = 0x27, XK_parenleft, XK_parenright, XK_asterisk, XK_plus, XK_comma,
    XK_minus, XK_period, XK_slash, XK_0, XK_1, XK_2, XK_3, XK_4, XK_5, XK_6, XK_7, XK_8, XK_9, XK_colon, XK_semicolon,
    XK_less, XK_equal, XK_greater, XK_question, XK_at, XK_A, XK_B, XK_C, XK_D, XK_E, XK_F, XK_G, XK_H, XK_I, XK_J,
    XK_K, XK_L, XK_M, XK_N, XK_O, XK_P, XK_Q, XK_R, XK_S, XK_T, XK_U, XK_V, XK_W, XK_X, XK_Y, XK_Z, XK_bracketleft,
    XK_backslash, XK_bracketright, XK_asciicircum, XK_underscore, XK_grave, XK_quoteleft = 0x60, XK_a, XK_b, XK_c,
    XK_d, XK_e, XK_f, XK_g, XK_h, XK_i, XK_j, XK_k, XK_l, XK_m, XK_n, XK_o, XK_p, XK_q, XK_r, XK_s, XK_t, XK_u, XK_v,
    XK_w, XK_x, XK_y, XK_z, XK_braceleft, XK_bar, XK_braceright, XK_asciitilde;
const KeySym XK_BackSpace = 0xFF08, XK_Tab, XK_Linefeed, XK_Clear, XK_Return = 0xFF0D, XK_Pause = 0xFF13,
    XK_Scroll_Lock, XK_Sys_Req, XK_Escape = 0xFF1B, XK_Home = 0xFF50, XK_Left, XK_Up, XK_Right, XK_Down, XK_Prior,
    XK_Page_Up = 0xFF55, XK_Next, XK_Page_Down = 0xFF56, XK_End, XK_Begin, XK_Print = 0xFF61, XK_Insert = 0xFF63,
    XK_Menu = 0xFF67, XK_Help = 0xFF6A, XK_Break, XK_Num_Lock = 0xFF7F, XK_KP_Space, XK_KP_Tab = 0xFF89,
    XK_KP_Enter = 0xFF8D, XK_KP_F1 = 0xFF91, XK_KP_F2, XK_KP_F3, XK_KP_F4, XK_KP_Home, XK_KP_Left, XK_KP_Up,
    XK_KP_Right, XK_KP_Down, XK_KP_Prior, XK_KP_Page_Up = 0xFF9A, XK_KP_Next, XK_KP_Page_Down = 0xFF9B, XK_KP_End,
    XK_KP_Begin, XK_KP_Insert, XK_KP_Delete, XK_KP_Equal = 0xFFBD, XK_KP_Multiply = 0xFFAA, XK_KP_Add,
    XK_KP_Separator, XK_KP_Subtract, XK_KP_Decimal, XK_KP_Divide, XK_KP_0, XK_KP_1, XK_KP_2, XK_KP_3, XK_KP_4,
    XK_KP_5, XK_KP_6, XK_KP_7, XK_KP_8, XK_KP_9, XK_F1 = 0xFFBE, XK_F2, XK_F3, XK_F4, XK_F5, XK_F6, XK_F7, XK_F8,
    XK_F9, XK_F10, XK_F11, XK_F12, XK_F13, XK_F14, XK_F15, XK_Shift_L = 0xFFE1, XK_Shift_R, XK_Control_L,
    XK_Control_R, XK_Caps_Lock, XK_Shift_Lock, XK_Meta_L, XK_Meta_R, XK_Alt_L, XK_Alt_R, XK_Super_L, XK_Super_R,
    XK_Delete = 0xFFFF, XK_ISO_Left_Tab = 0xFE20;
