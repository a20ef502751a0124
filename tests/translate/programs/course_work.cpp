// What the loaders and timers of course programs do.
#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

using namespace std;

template <class Item> class Owned {
public:
    explicit Owned(Item *items = NULL) : items(items) {}
    ~Owned() { delete[] items; }
    Item &operator[](int index) { return items[index]; }
    Item *release() {
        Item *released = items;
        items = NULL;
        return released;
    }

private:
    Item *items;
};

template <class Number> Number bounded(Number value, Number least, Number most) {
    return value < least ? least : value > most ? most : value;
}

enum class Mode { Wire, Solid, Points };

class Settings {
public:
    static Settings &get() {
        static Settings only;
        return only;
    }
    Mode mode;

private:
    Settings() : mode(Mode::Solid) {}
};

union Unused {
    int whole;
    float real;
};

vector<int> corners(string face) {
    replace(face.begin(), face.end(), '/', ' ');
    istringstream numbers(face.substr(2));
    vector<int> found;
    for (int number; numbers >> number;) found.push_back(number - 1);
    return found;
}

void timing() {
    using namespace std::chrono;
    steady_clock::time_point start = steady_clock::now();
    this_thread::sleep_for(milliseconds(2));
    duration<float> taken = steady_clock::now() - start;
    cout << (taken.count() > 0.0019f) << (taken >= microseconds(1900)) << ' ';
    cout << duration<double, milli>(seconds(2)).count() << ' ' << duration_cast<seconds>(milliseconds(2500)).count() << endl;
}

int main() {
    Owned<char> bytes(new char[3]);
    bytes[1] = 'k';
    char *kept = bytes.release();
    cout << kept[1] << bounded(5, 0, 3) << bounded(0.5f, 1.5f, 2.0f) << endl;
    delete[] kept;

    Settings::get().mode = static_cast<Mode>((static_cast<int>(Settings::get().mode) + 1) % 3);
    cout << (Settings::get().mode == Mode::Points) << endl;

    vector<int> face = corners("f 1/4 2/5 3/6");
    for (int corner : face) cout << corner;
    vector<int>().swap(face);
    cout << face.size();
    string name = "Crate.BMP";
    transform(name.begin(), name.end(), name.begin(), ::tolower);
    reverse(name.begin(), name.begin() + 5);
    for (string::iterator letter = name.begin(); letter != name.end(); ++letter) cout << *letter;
    cout << endl;

    stringstream label;
    label << "FPS " << 60 << ends << "unseen";
    string caption = label.str();
    for (const char *letter = caption.c_str(); *letter; letter++) cout << *letter;
    cout << caption.size() << ' ' << string(caption.c_str()).size() << endl;
    timing();
}
