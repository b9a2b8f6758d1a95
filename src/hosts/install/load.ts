// This file stands in the chunk for downloads. What it loads can then use that chunk's modules,
// which ncc would otherwise copy. These two it would copy all the same, unless named here.
import '../../cache/folder.ts';
import '../../checksums/verify.ts';

export const loadAction = () => import(/* webpackChunkName: 'install' */ './action.ts');
export const loadCommand = () => import(/* webpackChunkName: 'install' */ './command.ts');
