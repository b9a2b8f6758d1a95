import type { TlsOptions, TlsSettings } from './options.ts';

/** Whom TLS connections trust, and which certificate they show. */
export class Trust {
  /** Reading the machine's certificates takes longer than a request, so it waits for an unknown issuer. */
  includesMachine = false;
  readonly #settings: TlsSettings;
  readonly #options = new Map<string, Promise<TlsOptions>>();

  constructor(settings: TlsSettings) {
    this.#settings = settings;
  }

  forServer(offersCertificate: boolean): Promise<TlsOptions> {
    const identifies = offersCertificate && this.#settings.clientCert !== undefined;
    return this.#optionsFor(identifies, this.includesMachine);
  }

  forProxy(): Promise<TlsOptions> {
    return this.#optionsFor(false, true);
  }

  #optionsFor(identifies: boolean, includesMachine: boolean): Promise<TlsOptions> {
    const key = [identifies, includesMachine].join();
    const options =
      this.#options.get(key) ??
      import('./options.ts').then(({ tlsOptions }) =>
        tlsOptions(this.#settings, { identifies, includesMachine }),
      );
    this.#options.set(key, options);
    return options;
  }
}
