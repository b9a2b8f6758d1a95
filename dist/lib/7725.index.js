"use strict";
exports.id = 7725;
exports.ids = [7725];
exports.modules = {

/***/ 67725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foreignAnswerError: () => (/* binding */ foreignAnswerError),
/* harmony export */   notFromStore: () => (/* binding */ notFromStore)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79624);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41644);
/* harmony import */ var _request_judge_received_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77642);
/* harmony import */ var _request_judge_stand_ins_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26892);
/* harmony import */ var _aws_scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98221);
// Tells a store's own success from that of something in front of it, such as a maintenance page.






/** Any other parameter names a call that may be answered with nothing at all. */
const OF_AN_OBJECT = /^(versionId|partNumber|uploadId|response-.+|x-.+)$/i;
/** Not every store sends a request id, but each gives an object's ETag, XML, or 204 for a deletion. */
function isMarked({ method, body, headers }, head, text) {
    if (['etag', 'x-amz-request-id', 'location'].some((name) => name in head.headers))
        return true;
    if (method === 'PUT' && body?.parts.length)
        return false;
    const type = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-type');
    if (/^\w+\/xml/i.test(type ?? '') || text.startsWith('<?xml') || head.status === 204)
        return true;
    // The call may be about the bucket, which has no ETag.
    return !type && /^(HEAD|PUT)$/.test(method) && !(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeader */ .ou)(headers, /^x-amz-copy-source$/i);
}
function isOwn(asked, head, received, isSurelyS3) {
    const text = (0,_request_judge_received_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(received).slice(0, _request_judge_stand_ins_js__WEBPACK_IMPORTED_MODULE_3__/* .TELLING_LENGTH */ .RP);
    const isOfObject = [...asked.url.searchParams.keys()].every((name) => OF_AN_OBJECT.test(name));
    const isMarkedAsOwn = isMarked(asked, head, text);
    // Some stores label an empty answer as HTML.
    const hasContent = asked.method === 'HEAD' || (head.length ?? received.bytes) > 0;
    const isPage = (0,_request_judge_stand_ins_js__WEBPACK_IMPORTED_MODULE_3__/* .startsAsPage */ .R7)(head, text) || ((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .isWebPage */ .AA)(head) && hasContent && !text.startsWith('<?xml'));
    // Only an object can be a page. A page that is served from a file has an ETag too.
    if (isPage)
        return /^(GET|HEAD)$/.test(asked.method) && isOfObject && isMarkedAsOwn;
    return isMarkedAsOwn || !isOfObject || !isSurelyS3;
}
function notFromStore(what) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${what} is not the store's own`, {
        hint: [
            "A proxy may have answered in its place. Check that the address is the store's S3 endpoint.",
            _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .RIDE_IT_OUT */ .G1,
        ],
        transient: true,
    });
}
/** The error for a success that cannot be the store's, if `asked` is a call of S3. */
function foreignAnswerError(settings, asked, received) {
    const { head } = received;
    const { auth, awsService, namesObjects, inParts } = settings;
    if (!head?.status || !(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(head) || asked.method === 'OPTIONS')
        return undefined;
    if (settings.asCurl || !settings.useResponseCode || settings.expect.some(_checks_condition_js__WEBPACK_IMPORTED_MODULE_5__/* .needsBody */ .Mw))
        return undefined;
    const { service } = (0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeFor */ .aN)(asked.url, { service: awsService?.toLowerCase() });
    if (!(0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .isS3 */ .Fh)(service))
        return undefined;
    // Where s3 is only the default, the server may be another kind that takes such signatures.
    const isSurelyS3 = Boolean(namesObjects ?? inParts ?? awsService) || (auth === 'aws' && (0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .isAmazon */ .nV)(asked.url));
    return isOwn(asked, head, received, isSurelyS3)
        ? undefined
        : notFromStore(`The ${head.status} that answered the ${asked.method}`);
}


/***/ })

};
;