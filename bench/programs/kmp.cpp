// An exact solution of `find`, under a contestant's template. Its constants give `hack` thousands of guesses to try.
#include <bits/stdc++.h>
using namespace std;

const long long MOD = 1000000007, MOD2 = 998244353, INF = 1e18;
const int N = 1000005, BASE = 131, P = 13331, LOG = 21, SIGMA = 26, K = 300;
int border[N];

int main() {
    ios::sync_with_stdio(false);
    string s, p;
    cin >> s >> p;
    int n = s.size(), m = p.size();
    for (int i = 1, k = 0; i < m; i++) {
        while (k && p[i] != p[k]) k = border[k - 1];
        border[i] = k += p[i] == p[k];
    }
    for (int i = 0, k = 0; i < n; i++) {
        while (k && s[i] != p[k]) k = border[k - 1];
        if ((k += s[i] == p[k]) == m) return cout << i + 1 - m << '\n', 0;
    }
    cout << -1 << '\n';
}
