import type { ImageReference } from '../../dockerfile/image-reference';
import { baseName } from '../../source/base-name';
import * as posix from '../../source/posix-path';
import { wordSet } from '../../source/word-set';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { DockerfileContext } from '../context';

/** Docker Hub's official images that people build on, retired ones too. */
const OFFICIAL_IMAGES = wordSet(`
  adminer adoptopenjdk aerospike almalinux alpine alt amazoncorretto amazonlinux arangodb archlinux backdrop bash
  buildpack-deps busybox caddy cassandra centos chronograf cirros clearlinux clickhouse clojure composer consul
  couchbase couchdb crate dart debian django docker drupal eclipse-mosquitto eclipse-temurin elasticsearch elixir emqx
  erlang fedora flink fluentd gazebo gcc ghost golang gradle groovy haproxy haskell haxe hello-world httpd hylang
  ibm-semeru-runtimes ibmjava influxdb java jenkins jetty joomla jruby julia kapacitor kibana kong liquibase logstash
  mageia mariadb matomo maven mediawiki memcached mongo mongo-express mono mysql nats neo4j neurodebian nextcloud
  nginx node odoo open-liberty openjdk opensuse oraclelinux orientdb percona perl photon php phpmyadmin plone postgres
  pypy python r-base rabbitmq rails rakudo-star redis redmine registry rethinkdb rockylinux ros ruby rust sapmachine
  solr sonarqube spark storm swift swipl telegraf tomcat tomee traefik ubuntu unit varnish vault websphere-liberty
  wordpress xwiki zookeeper
`);

/** A name of one word is either an official image, or one that was built on the same machine and has no versions. */
export function looksLocal({ name }: ImageReference): boolean {
  return /^[\w.-]+$/.test(name) && !OFFICIAL_IMAGES.has(name) && !name.startsWith('ubi');
}

/** The Dockerfile may be in a folder for each variant, as in `base/linux/Dockerfile`. */
function holdsImage(workspace: Workspace, folder: string): boolean {
  if (workspace.kindOf(folder) !== 'folder') return false;
  const variants = workspace.list(folder).flatMap(({ kind, name }) => (kind === 'folder' ? name : []));
  return ['.', ...variants].some((variant) => workspace.kindOf(posix.join(folder, variant, 'Dockerfile')) === 'file');
}

/** As in a collection of images, where `tools/Dockerfile` starts from `acme/base`, and `base/Dockerfile` lies beside it. */
export function isBuiltNearby({ workspace, dockerfile }: DockerfileContext, { name }: ImageReference): boolean {
  const ancestors = ancestorsOf(dockerfile.file.path);
  const folder = baseName(name);
  // An official image, or the one that this very folder is named for, is somebody else's.
  if (folder === name || ancestors.map(baseName).includes(folder) || !/^\w[\w.-]*$/.test(folder)) return false;
  return [...ancestors.slice(1), 'images'].some((parent) => holdsImage(workspace, posix.join(parent, folder)));
}
