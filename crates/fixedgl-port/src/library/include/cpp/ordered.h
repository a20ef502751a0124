/* Containers whose items never move. Each item stays in its slot, and `__order` lists the slots. */

//// __slots
#include <algorithm>
namespace std {
template <class Item> struct slots {
    vector<Item> __slots;
    vector<size_t> __order;
    vector<size_t> unused;
    size_t size() const { return __order.size(); }
    Item &operator[](size_t index) const { return (Item &)__slots[__order[index]]; }
    __port void insert(size_t index, const Item &item) {
        if (unused.empty()) {
            __order.__insert(index, __slots.size());
            __slots.push_back(item);
        } else {
            __order.__insert(index, unused.back());
            __slots[unused.back()] = item;
            unused.pop_back();
        }
    }
    __port void remove(size_t index) {
        unused.push_back(__order[index]);
        __order.__remove(index);
    }
    __port void clear() { __slots.clear(); __order.clear(); unused.clear(); }
};
/* The index is only where the slot was last seen. The end has a slot that cannot exist. */
template <class Item> struct position {
    slots<Item> *items;
    size_t slot, last_index;
    static __port position at(const slots<Item> &items, size_t index) {
        position found = {(slots<Item> *)&items, index < items.size() ? items.__order[index] : size_t(-1), index};
        return found;
    }
    __port size_t index() const {
        if (slot == size_t(-1)) return items->size();
        size_t index = (min)(last_index, items->size() - 1);
        while (items->__order[index] != slot) index = (index == 0 ? items->size() : index) - 1;
        return index;
    }
    __port position step(int by) { position before = *this; *this = at(*items, index() + by); return before; }
    Item &operator*() const { return items->__slots[slot]; }
    Item *operator->() const { return &items->__slots[slot]; }
    position &operator++() { step(1); return *this; }
    position &operator--() { step(-1); return *this; }
    position operator++(int) { return step(1); }
    position operator--(int) { return step(-1); }
    bool operator==(const position &other) const { return slot == other.slot; }
    bool operator!=(const position &other) const { return slot != other.slot; }
};
#define __in_slots \
    typedef position<value_type> iterator, const_iterator; \
    typedef size_t size_type; \
    slots<value_type> __items; \
    size_t size() const { return __items.size(); } \
    bool empty() const { return __items.__order.empty(); } \
    void clear() { __items.clear(); } \
    iterator begin() const { return iterator::at(__items, 0); } \
    iterator end() const { return iterator::at(__items, size()); } \
    __port iterator erase(iterator at) { size_t index = at.index(); __items.remove(index); return iterator::at(__items, index); }
}

//// list
#include <__slots>
namespace std {
template <class Item> struct list {
    typedef Item value_type;
    __in_slots
    Item &front() const { return __items[0]; }
    Item &back() const { return __items[size() - 1]; }
    void push_front(const Item &item) { __items.insert(0, item); }
    void push_back(const Item &item) { __items.insert(size(), item); }
    template <class... Parts> void emplace_back(Parts &&...parts) { push_back(Item(parts...)); }
    void pop_front() { __items.remove(0); }
    void pop_back() { __items.remove(size() - 1); }
    __port iterator insert(iterator at, const Item &item) { size_t index = at.index(); __items.insert(index, item); return iterator::at(__items, index); }
    template <class Test> __port void remove_if(Test test) {
        for (size_t i = 0; i < size();) if (test(__items[i])) __items.remove(i); else i++;
    }
    void remove(const Item &item) { remove_if(equals<Item>{item}); }
};
}

//// map set unordered_map unordered_set
#include <__slots>
namespace std {
#define __by_key(key_of) \
    __in_slots \
    __port size_t place_of(const Key &key) const { \
        size_t low = 0, high = size(); \
        while (low < high) { size_t middle = (low + high) / 2; if (__items[middle] key_of < key) low = middle + 1; else high = middle; } \
        return low; \
    } \
    __port size_t index_of(const Key &key) const { size_t index = place_of(key); return index < size() && key < __items[index] key_of ? size() : index; } \
    size_t count(const Key &key) const { return index_of(key) < size(); } \
    iterator find(const Key &key) const { return iterator::at(__items, index_of(key)); } \
    __port size_t erase(const Key &key) { size_t index = index_of(key); if (index == size()) return 0; __items.remove(index); return 1; } \
    __port pair<iterator, bool> insert(const value_type &item) { \
        size_t index = place_of(item key_of); \
        bool is_new = !count(item key_of); \
        if (is_new) __items.insert(index, item); \
        return pair<iterator, bool>(iterator::at(__items, index), is_new); \
    }
template <class Key> struct set {
    typedef Key value_type;
    __by_key()
};
template <class Key, class Value> struct map {
    typedef pair<Key, Value> value_type;
    __by_key(.first)
    __port size_t slot_for(const Key &key) {
        size_t index = place_of(key);
        if (!count(key)) __items.insert(index, value_type(key, Value()));
        return __items.__order[index];
    }
    Value &operator[](const Key &key) { size_t slot = slot_for(key); return __items.__slots[slot].second; }
    Value &at(const Key &key) const { return __items[index_of(key)].second; }
};
template <class Key> using unordered_set = set<Key>;
template <class Key, class Value> using unordered_map = map<Key, Value>;
}
