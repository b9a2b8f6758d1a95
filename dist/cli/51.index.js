"use strict";
exports.id = 51;
exports.ids = [51];
exports.modules = {

/***/ 8051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compilePath: () => (/* binding */ compilePath)
/* harmony export */ });
/* harmony import */ var json_p3__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(393);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(351);


const environment = new json_p3__WEBPACK_IMPORTED_MODULE_0__/* .JSONPathEnvironment */ .Dd({ maxRecursionDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.jsonDepth + 10 });
function compilePath(path) {
    const query = environment.compile(path);
    return (document) => Array.from(query.lazyQuery(document), (node) => node.location);
}


/***/ })

};
;