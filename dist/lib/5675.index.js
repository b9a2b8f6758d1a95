"use strict";
exports.id = 5675;
exports.ids = [5675];
exports.modules = {

/***/ 35675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SYNC: () => (/* binding */ SYNC)
/* harmony export */ });
/* harmony import */ var _features_sync_sync_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55682);
/* harmony import */ var _features_sync_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8131);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4947);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45919);




const SEE_HELP = 'See http-tasks sync --help.';
const FIRST_SCREEN = [
    'Usage: http-tasks sync FROM s3://BUCKET[/PREFIX] [--flags]',
    '',
    'Examples',
    '  http-tasks sync build s3://my-site/docs --delete --dry-run',
    "  http-tasks sync build s3://my-site -H 'Cache-Control: max-age=60'",
    "  http-tasks sync build s3://my-site --exclude '**/*.map' --rules rules.yml",
    '',
    'Common flags',
    '  --delete [all]      Remove stale objects: those of earlier syncs, or all',
    '  --dry-run           List what would change, and change nothing',
    '  --exclude GLOB      Neither upload nor delete these; repeat it for more',
    '  -H, --header TEXT   Give every object this header; repeat it for more',
    '  --rules YAML        Headers, gzip and order by glob, as text or a file',
    '  --aws-endpoint URL  Use another store than AWS',
    '  --aws-region NAME   The region of the bucket',
    '  --json              Print the outputs as JSON',
    '',
    'The log goes to standard error.',
    'Exit status: 0 success, 1 failure, 2 wrong input, 130 interrupted.',
    'The keys are read from AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.',
];
const SPELLINGS = new Map([
    ['from', 'FROM'],
    ['to', 'TO'],
]);
/** The outputs that --json gives as numbers, booleans or a list. */
const JSON_OUTPUT = /^(uploaded|unchanged|deleted|bytes|changed|paths|success)$/;
class SyncGrammar extends _grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .Grammar */ .I {
    /** Whether a flag that can stand alone may take the next word as its value. */
    #takesNext;
    constructor(args, takesNext) {
        super(args, _features_sync_table_js__WEBPACK_IMPORTED_MODULE_1__/* .SYNC_INPUTS */ .YY, SEE_HELP);
        this.#takesNext = takesNext;
    }
    isSwitchable(flag) {
        return flag === '--delete' || super.isSwitchable(flag);
    }
    isNextValueOf(flag) {
        const isAll = flag === '--delete' && this.next.toLowerCase() === 'all';
        return this.#takesNext && (isAll || super.isNextValueOf(flag));
    }
}
/** In `--delete all s3://bucket`, `all` can only be the folder. */
function read(args) {
    const command = new SyncGrammar(args, true).parse();
    const hasFolder = command.inputs.has('from') || command.words.some((word) => !/^s3:/i.test(word));
    return hasFolder ? command : new SyncGrammar(args, false).parse();
}
function addPlaces({ inputs, words }) {
    const wanted = [...SPELLINGS.keys()].filter((name) => !inputs.has(name));
    if (words.length > wanted.length)
        throw (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('Expected one folder and one s3:// URL, but there are more arguments', 'Put quotes around a glob, and repeat --exclude for each one.');
    if (words.length < wanted.length)
        throw (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)('Expected a folder and an s3:// URL', SEE_HELP);
    for (const [at, name] of wanted.entries())
        inputs.set(name, words[at] ?? '');
}
const SYNC = {
    table: _features_sync_table_js__WEBPACK_IMPORTED_MODULE_1__/* .SYNC_INPUTS */ .YY,
    firstScreen: FIRST_SCREEN,
    spellings: SPELLINGS,
    read,
    complete: addPlaces,
    async run(host) {
        const outputs = await (0,_features_sync_sync_js__WEBPACK_IMPORTED_MODULE_0__/* .syncStep */ .e)(host);
        const typed = {};
        for (const [name, text] of Object.entries({ ...outputs }))
            if (JSON_OUTPUT.test(name))
                typed[name] = JSON.parse(text || 'null');
        return { outputs: { ...outputs, ...typed } };
    },
};


/***/ })

};
;