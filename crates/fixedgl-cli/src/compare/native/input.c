/* Plays FIXEDGL_KEYS. The run on the emulator has checked it. */

enum { SHIFT = 1, CTRL = 2, ALT = 4, DOWN = 1, UP = 2 };

static char *script;
static int modifiers, held_buttons, turns_to_wait;

int glutGetModifiers(void) { return modifiers; }

/* `strokes` is DOWN, UP or both. */
static void press_key(int code, int is_special, int strokes) {
    if (is_special && strokes & DOWN && onSpecial) onSpecial(code, pointer_x, pointer_y);
    if (is_special && strokes & UP && onSpecialUp) onSpecialUp(code, pointer_x, pointer_y);
    if (is_special) return;
    if (isupper(code)) modifiers |= SHIFT;
    if (modifiers & CTRL && (code == ' ' || (code >= '@' && code <= '~'))) code &= 31;
    if (strokes & DOWN && onKeyboard) onKeyboard(code, pointer_x, pointer_y);
    if (strokes & UP && onKeyboardUp) onKeyboardUp(code, pointer_x, pointer_y);
}

/* Presses a Latin-1 character that is given in UTF-8, and returns what follows it. */
static char *press_character(char *text, int strokes) {
    unsigned char first = *text++;
    press_key(first < 128 ? first : (first & 3) << 6 | (*text++ & 63), 0, strokes);
    return text;
}

static void press_named_key(char *name, int strokes) {
    static const char *const special[] = {"Left", "Up", "Right", "Down", "PageUp", "PageDown", "Home", "End", "Insert"};
    static const char *const text[] = {"Return", "Enter", "Tab", "Space", "Escape", "Backspace", "Delete", "Less"};
    for (int i = 0; i < COUNT(special); i++)
        if (!strcasecmp(name, special[i])) return press_key(100 + i, 1, strokes);
    for (int i = 0; i < COUNT(text); i++)
        if (!strcasecmp(name, text[i])) return press_key("\r\r\t \033\b\177<"[i], 0, strokes);
    if (toupper(*name) == 'F' && name[1]) return press_key(atoi(name + 1), 1, strokes);
    press_character(name, strokes);
}

static int button_in(const char *verb) { return strcasestr(verb, "Middle") ? 1 : strcasestr(verb, "Right") ? 2 : 0; }
static int strokes_in(const char *verb) { return strcasestr(verb, "Press") ? DOWN : strcasestr(verb, "Release") ? UP : DOWN | UP; }

/* The verb is Move, WheelUp or WheelDown; or Click, Press or Release, perhaps after Middle or Right. */
static void use_mouse(const char *verb) {
    void (*on_move)(int, int) = held_buttons ? onMotion : onPassiveMotion;
    if (on_move) on_move(pointer_x, pointer_y);
    if (!strcasecmp(verb, "Move")) return;
    int button = !strcasecmp(verb, "WheelUp") ? 3 : !strcasecmp(verb, "WheelDown") ? 4 : button_in(verb);
    if (button > 2 && onMouseWheel) return onMouseWheel(0, button == 3 ? 1 : -1, pointer_x, pointer_y);
    if (button <= 2 && attached[button]) refuse("a click that opens a menu: choose from it with <Menu Label>");
    for (int up = 0; up < 2; up++) {
        if (!(strokes_in(verb) & (up ? UP : DOWN))) continue;
        held_buttons = up ? held_buttons & ~(1 << button) : held_buttons | 1 << button;
        if (onMouse) onMouse(button, up, pointer_x, pointer_y);
    }
}

static void use_menu(const char *verb, const char *path) {
    int last = attached[2] ? 2 : attached[1] ? 1 : 0;
    int menu = attached[strcasecmp(verb, "Menu") ? button_in(verb) : last];
    if (!menu || !choose(menu, path)) refuse("a menu that lacks the entry");
}

/* Does what stands between angle brackets. */
static void act(char *name) {
    static const char *const held[] = {"Shift-", "Ctrl-", "Alt-"};
    for (int i = 0; i < COUNT(held); i++)
        if (!strncasecmp(name, held[i], strlen(held[i]))) return modifiers |= 1 << i, act(name + strlen(held[i]));
    char *rest = name, *verb = name[1] ? strsep(&rest, " ") : name;
    int x, y;
    if (!rest || rest == name) press_named_key(name, DOWN | UP);
    else if (!strcasecmp(verb, "Wait")) turns_to_wait = atoi(rest);
    else if (strcasestr(verb, "Menu")) use_menu(verb, rest);
    else if (sscanf(rest, "%d %d", &x, &y) == 2) pointer_x = x, pointer_y = y, use_mouse(verb);
    else press_named_key(rest + strspn(rest, " "), strokes_in(verb));
}

/* Up to the next wait. */
static void play_script(void) {
    for (; *script && !turns_to_wait; modifiers = 0) {
        if (*script == '<') script++, act(strsep(&script, ">"));
        else script = press_character(script, DOWN | UP);
    }
}
