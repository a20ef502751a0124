// Strings, and streams on the console, on files and on strings.
#include <cstring>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

using namespace std;

struct Corner {
    float x, y;
};

ostream &operator<<(ostream &out, const Corner &corner) { return out << '(' << corner.x << ", " << corner.y << ')'; }

istream &operator>>(istream &in, Corner &corner) { return in >> corner.x >> corner.y; }

struct Player {
    string name;
    string items[2];
    int score;
    void rename(const string &to) { name = to + "!"; }
};

const string FOLDER = "models/";
string title = "Game";
string colours[] = {"red", "green"};
Corner last;

string extension(const string &path) {
    size_t dot = path.find_last_of('.');
    return dot == string::npos ? "" : path.substr(dot + 1);
}

void shout(string &text) {
    for (char &letter : text) letter = toupper(letter);
}

void spell(const char *text) {
    for (const char *letter = text; *letter; letter++) cout << *letter << '.';
    cout << endl;
}

int announce(int number) {
    cout << "[" << number << "]";
    return number;
}

bool load(const string &path, vector<Corner> &corners) {
    ifstream file(path.c_str());
    if (!file.is_open()) {
        cerr << "cannot open " << path << endl;
        return false;
    }
    string line;
    while (getline(file, line)) {
        if (line.empty() || line[0] == '#') continue;
        istringstream words(line);
        string kind;
        words >> kind;
        if (kind == "v") {
            Corner corner;
            words >> corner;
            corners.push_back(corner);
        } else if (kind == "last") {
            words >> last.x >> last.y;
        } else {
            int a, b;
            char slash;
            while (words >> a >> slash >> b) cout << a + b << slash;
        }
    }
    return true;
}

int main() {
    string path = FOLDER + "cube" + '.' + "obj", empty, stars(3, '*');
    title += " ";
    title += to_string(2) + ": " + to_string(1.5f);
    title.append("s").push_back('!');
    cout << title << ' ' << extension(path) << ' ' << path.length() << extension(stars) << stars << endl;
    path.replace(0, 6, "art").insert(0, "./");
    path.erase(path.rfind("."));
    path[0] = '~';
    path.back()++;
    shout(path);
    const char *kept = path.c_str();
    spell((path + colours[1]).c_str());
    cout << kept << strlen(kept) << (path < title) << (colours[0] != "red") << (empty == "") << path.find("ART")
         << (path.compare("A") > 0) << stoi("42 and") + stof(" 1.5") << '\n';

    Player *player = new Player{"Ada", {"map"}, 3};
    player->rename(player->name);
    player->items[1] = player->items[0] + "s";
    player->name += '?';
    shout(player->items[0]);
    Player twin = *player;
    twin.name.clear();
    cout << player->name << twin.name << twin.items[0] << player->items[1].size() << endl;

    cout << 1.0 / 3 << ' ' << 1e10f << ' ' << 100000 << ' ' << true << ' ' << 7u << "% " << announce(1) << announce(2) << endl;
    ostringstream label;
    label << fixed << setprecision(2) << 3.14159 << setw(6) << setfill('0') << 42 << left << setw(4) << "a" << '|' << hex << 255
          << dec << boolalpha << false << scientific << 1234.5 << showpos << 1;
    cout << label.str() << endl;

    {
        ofstream out("shape.txt");
        out << "# a shape\nv 1 2\n\nv " << 0.25 << " -3e2\nf 1/2 3/4 5\nlast 7 8";
    }
    vector<Corner> corners;
    cout << load("missing.txt", corners) << load("shape.txt", corners) << endl;
    for (const Corner &corner : corners) cout << corner << " ";
    cout << last << endl;

    float written[3] = {1, 2, 3}, read[3];
    fstream data("numbers.bin", ios::out | ios::binary);
    data.write((const char *)written, sizeof written);
    data.close();
    data.open("numbers.bin", ios::in | ios::binary | ios::ate);
    cout << data.tellg() << ' ';
    data.seekg(4, ios::beg);
    data.read(reinterpret_cast<char *>(read), sizeof read);
    cout << data.gcount() << data.eof() << data.fail() << read[1] << endl;

    ifstream again("shape.txt");
    char first[8];
    again.getline(first, sizeof first);
    cout << first << again.fail();
    again.clear();
    again.ignore(100, '\n');
    cout << char(again.peek()) << again.get();
    stringstream rest;
    rest << again.rdbuf();
    int number = 9;
    string part;
    rest >> number;
    getline(rest, part, '-');
    cout << number << part.size() << (rest >> number >> part >> number).fail() << number << part << endl;
}
