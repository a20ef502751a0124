/* Menus, which a script chooses from. None is ever drawn. */

static struct menu {
    void (*callback)(int);
    struct item { char *label; int value, submenu; } *items;
    int count;
} *menus;
static int menu_count, current_menu, attached[3];

int glutCreateMenu(void (*callback)(int)) {
    /* Menu 0 takes what is done with no menu current. */
    if (!(menus = realloc(menus, (menu_count + 2) * sizeof *menus))) refuse("so many menus");
    if (!menu_count) menus[0] = (struct menu){0};
    menus[current_menu = ++menu_count] = (struct menu){callback};
    return current_menu;
}

int glutGetMenu(void) { return current_menu; }
void glutSetMenu(int menu) { if (menu > 0 && menu <= menu_count) current_menu = menu; }
void glutSetMenuFont(int menu, void *font) { (void)menu, (void)font; }
void glutAttachMenu(int button) { if (button >= 0 && button < 3) attached[button] = current_menu; }
void glutDetachMenu(int button) { if (button >= 0 && button < 3) attached[button] = 0; }

void glutDestroyMenu(int menu) {
    for (int button = 0; button < 3; button++) if (attached[button] == menu) attached[button] = 0;
    if (current_menu == menu) current_menu = 0;
}

static int menu_items(void) { return menus ? menus[current_menu].count : 0; }

static void change_item(int number, const char *label, int value, int submenu) {
    if (number < 1 || number > menu_items() || submenu < 0 || submenu > menu_count) return;
    menus[current_menu].items[number - 1] = (struct item){strdup(label), value, submenu};
}

static void add_item(const char *label, int value, int submenu) {
    if (!menus || submenu < 0 || submenu > menu_count) return;
    struct menu *menu = &menus[current_menu];
    if (!(menu->items = realloc(menu->items, ++menu->count * sizeof *menu->items))) refuse("so many entries");
    change_item(menu->count, label, value, submenu);
}

void glutAddMenuEntry(const char *label, int value) { add_item(label, value, 0); }
void glutAddSubMenu(const char *label, int submenu) { add_item(label, 0, submenu); }
void glutChangeToMenuEntry(int number, const char *label, int value) { change_item(number, label, value, 0); }
void glutChangeToSubMenu(int number, const char *label, int submenu) { change_item(number, label, 0, submenu); }

void glutRemoveMenuItem(int number) {
    if (number < 1 || number > menu_items()) return;
    struct menu *menu = &menus[current_menu];
    memmove(menu->items + number - 1, menu->items + number, (menu->count-- - number) * sizeof *menu->items);
}

/* What follows `name` at the start of `path`, or NULL. Spaces around either do not count. */
static const char *after_name(const char *path, const char *name) {
    name += strspn(name, " \t"), path += strspn(path, " \t");
    size_t length = strlen(name);
    while (length && isspace((unsigned char)name[length - 1])) length--;
    return strncasecmp(path, name, length) ? NULL : path + length + strspn(path + length, " \t");
}

static void report_menu(int is_in_use) {
    if (onMenuStatus) onMenuStatus(is_in_use, pointer_x, pointer_y);
    if (onMenuState) onMenuState(is_in_use);
}

/* Chooses the entry that a path of labels and positions names, and says whether there is one. */
static int choose(int menu, const char *path) {
    for (int i = 0; i < 2 * menus[menu].count; i++) {
        struct item item = menus[menu].items[i / 2];
        char position[16];
        sprintf(position, "#%d", i / 2 + 1);
        const char *rest = after_name(path, i % 2 ? position : item.label);
        if (rest && item.submenu && *rest == '/' && choose(item.submenu, rest + 1)) return 1;
        if (!rest || item.submenu || *rest) continue;
        report_menu(1), report_menu(0);
        menus[current_menu = menu].callback(item.value);
        return 1;
    }
    return 0;
}
