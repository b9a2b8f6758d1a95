"use strict";
exports.id = 910;
exports.ids = [910];
exports.modules = {

/***/ 6910:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cookies: () => (/* binding */ Cookies)
/* harmony export */ });
/* harmony import */ var tough_cookie__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7380);

class Cookies {
    #jar = new tough_cookie__WEBPACK_IMPORTED_MODULE_0__/* .CookieJar */ .cP(undefined, { allowSpecialUseDomain: true });
    keep({ headers, request }) {
        for (const line of headers['set-cookie'] ?? []) {
            this.#jar.setCookieSync(line, request.url.href, { ignoreError: true });
        }
    }
    addTo(request) {
        const kept = this.#jar.getCookiesSync(request.url.href);
        if (kept.length === 0)
            return request;
        const isCookie = ([name]) => /^cookie$/i.test(name);
        const names = new Set(kept.map(({ key }) => key));
        const own = request.headers
            .filter(isCookie)
            .flatMap(([, value]) => value.split(';').map((cookie) => cookie.trim()))
            .filter((cookie) => cookie && !names.has(cookie.split('=', 1).join('')));
        const header = [
            'Cookie',
            [...own, ...kept.map((cookie) => cookie.cookieString())].join('; '),
        ];
        return { ...request, headers: [...request.headers.filter((pair) => !isCookie(pair)), header] };
    }
}


/***/ })

};
;