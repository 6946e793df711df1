// Whether a container runs as root, where only the image's name tells. That is too weak a ground for an error, and is
// used to hold advice back.
import { UNKNOWN_MARK } from '../source/value';
import { isRootName } from './accounts';
import type { Base } from './image';

/** Matched against `registry/repository:tag`. */
const NON_ROOT_NAMES: readonly RegExp[] = [
  /non-?root|rootless|unprivileged|chiseled/,
  /^(cgr\.dev\/chainguard\/(?!wolfi-base)|dhi\.io\/(?!.*-dev$)|docker\.elastic\.co\/)/,
  /\/(bitnami\w*|grafana|jenkins|jupyter|keycloak|mailhog|prom|prometheus|sclorg|selenium|opensearchproject|confluentinc)\//,
  /\/(ubi|rhel)\d+\/(?!ubi|s2i-)/,
  /^\/(elasticsearch|haproxy|kibana|kong|logstash|memcached|percona|solr|sonarqube|apache\/airflow|mambaorg\/micromamba):/,
  /\/mssql\/server:/,
];

/** Their entrypoints start as root to set up their volumes, and then step down. */
const STEPS_DOWN =
  /^\/(cassandra|couchdb|influxdb|mariadb|mongo|mysql|postgres|postgis\/postgis|rabbitmq|redis|zookeeper):/;

/** Whether the base image may well leave its containers running as root. A registry's word counts for more than a name. */
export function mayStayRoot({ profile, reference, isScratch }: Base, isUserPublished = false): boolean {
  if (profile.user !== undefined && !isRootName(profile.user.split(':')[0])) return false;
  if (reference === undefined || reference.repository.includes(UNKNOWN_MARK))
    return isScratch || profile.user !== undefined;
  const { registry = '', repository, tag = '' } = reference;
  const spellings = [`${registry}/${repository}:${tag}`, `/${repository}:${tag}`];
  const signs = isUserPublished ? [STEPS_DOWN] : [...NON_ROOT_NAMES, STEPS_DOWN];
  return !signs.some((pattern) => spellings.some((spelling) => pattern.test(spelling)));
}
